package dev.wordprint.maven.release;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** Expands the items of {@code files}, such as {@code dist/*.zip}. */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?]");

  private Globs() {}

  /**
   * Returns the paths that an item means, and notes whether there are any. Like a file set, a glob
   * leaves out signatures, checksums and manifests unless it spells out their ending.
   */
  static List<Path> expand(
      String item, Workspace workspace, Path manifest, HiddenMatches hidden, Patterns patterns)
      throws IOException {
    String glob = item.replace(File.separatorChar, '/');
    Matcher wildcard = WILDCARD.matcher(glob);
    int start = wildcard.find() ? glob.lastIndexOf('/', wildcard.start()) + 1 : -1;
    Path root =
        start < 0
            ? workspace.resolve(item)
            : workspace.resolve(glob.substring(0, start) + ".").normalize();
    if (!patterns.exists(root, workspace)) {
      return List.of();
    }
    if (start < 0) {
      return List.of(root);
    }
    String pattern = glob.substring(start);
    boolean anyDepth = pattern.contains("**");
    List<Path> found = new ArrayList<>();
    for (Path path : below(root, anyDepth ? Integer.MAX_VALUE : pattern.split("/").length)) {
      String name = EntryNames.of(path, root);
      Source file = new Source(name, "", path);
      // At any depth, a folder's files match one by one.
      if (SelectorUtils.matchPath(pattern, name, "/", true)
          && !(anyDepth && Files.isDirectory(path))
          && FileSelection.mayTake(pattern, file, manifest)
          && hidden.keeps(file, List.of(pattern))) {
        found.add(path);
      }
    }
    patterns.tried(
        workspace.shown(root) + "\n" + pattern,
        !found.isEmpty(),
        FileSelection.matchesNothing(pattern, root));
    return found;
  }

  /** DirectoryScanner is not used: it passes over unreadable directories and undecodable names. */
  static List<Path> below(Path root, int depth) throws IOException {
    try (Stream<Path> walk = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
      return walk.skip(1).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
