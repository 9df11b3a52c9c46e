package dev.wordprint.maven.release;

import dev.wordprint.wordlists.BadInputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Notices the patterns of file sets that match nowhere. A misspelt one would silently change what a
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

  void requireMatches() {
    complaints.forEach(
        (pattern, complaint) -> {
          if (!matched.contains(pattern)) {
            throw new BadInputException(complaint);
          }
        });
  }
}
