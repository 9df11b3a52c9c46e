package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Notices the paths and patterns that match nowhere. A misspelt one would silently change what a
 * release vouches for, but an inherited one need not match in every module.
 */
final class Patterns {
  private final Map<String, String> complaints = new LinkedHashMap<>();
  private final Set<String> matched = new HashSet<>();

  /** Notes one use of a pattern, and what to say if no use matches. */
  void tried(String pattern, boolean matches, String complaint) {
    complaints.putIfAbsent(pattern, complaint);
    if (matches) {
      matched.add(pattern);
    }
  }

  /**
   * Notes one use of a path, and tells whether it is there. An inherited one is one in all modules.
   */
  boolean exists(Path path, Workspace module) {
    boolean exists = !Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
    tried(
        module.shown(path),
        exists,
        Printable.escape(path.toString()) + ": no such file or directory; check the path");
    return exists;
  }

  void requireMatches() {
    complaints.forEach(
        (pattern, complaint) -> {
          if (!matched.contains(pattern)) {
            throw new BadInputException(complaint);
          }
        });
  }
}
