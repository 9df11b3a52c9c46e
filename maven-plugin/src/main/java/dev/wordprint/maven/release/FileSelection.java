package dev.wordprint.maven.release;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.SelectorUtils;
import org.jspecify.annotations.Nullable;

/**
 * The files of a directory that match Ant patterns.
 *
 * @param directory null for the project's
 */
public record FileSelection(
    @Nullable String directory, List<String> includes, List<String> excludes) {
  /** Returns the files, named from the set's directory, and notes which patterns match. */
  List<Source> scan(Workspace workspace, Path manifest, HiddenMatches hidden, Patterns patterns)
      throws IOException {
    Path root = directory == null ? workspace.base() : workspace.resolve(directory);
    // An inherited set is the same set in every module.
    String set = workspace.shown(root) + "\n";
    String place = Printable.escape(root.toString());
    if (!patterns.exists(root, workspace)) {
      return List.of();
    }
    if (!Files.isDirectory(root)) {
      throw new NotDirectoryException(root.toString());
    }
    List<Source> all = files(root);
    Set<Source> chosen = new LinkedHashSet<>();
    for (String pattern : includes) {
      List<Source> found =
          matching(all, pattern).stream().filter(file -> mayTake(pattern, file, manifest)).toList();
      patterns.tried(set + pattern, !found.isEmpty(), matchesNothing(pattern, root));
      chosen.addAll(found);
    }
    for (String pattern : excludes) {
      List<Source> found = matching(all, pattern);
      patterns.tried(set + pattern, !found.isEmpty(), matchesNothing(pattern, root));
      found.forEach(chosen::remove);
    }
    for (String pattern : DirectoryScanner.DEFAULTEXCLUDES) {
      matching(all, pattern).stream()
          .filter(file -> !includes.contains(file.name()))
          .forEach(chosen::remove);
    }
    chosen.removeIf(file -> !hidden.keeps(file, includes));
    patterns.tried(
        set + includes + excludes,
        !chosen.isEmpty(),
        "the excludes leave no file in " + place + "; narrow them or remove the fileSet");
    return List.copyOf(chosen);
  }

  /** A signature, checksum or manifest is listed only by a pattern that spells out its ending. */
  static boolean mayTake(String pattern, Source file, Path manifest) {
    return (Deployable.isDerived(pattern) || !Deployable.isDerived(file.name()))
        && !Workspace.absolute(file.path()).equals(Workspace.absolute(manifest));
  }

  private static List<Source> files(Path root) throws IOException {
    Path real = root.toRealPath();
    List<Source> files = new ArrayList<>();
    for (Path path : Globs.below(real, Integer.MAX_VALUE)) {
      if (!Files.isDirectory(path)) {
        files.add(new Source(EntryNames.of(path, real), "", root.resolve(real.relativize(path))));
      }
    }
    return files;
  }

  private static List<Source> matching(List<Source> files, String pattern) {
    String ant = pattern.replace('\\', '/') + (pattern.endsWith("/") ? "**" : "");
    return files.stream()
        .filter(file -> SelectorUtils.matchPath(ant, file.name(), "/", true))
        .toList();
  }

  static String matchesNothing(String pattern, Path folder) {
    return "the pattern %s matches nothing in %s; correct or remove it"
        .formatted(Printable.quote(pattern), Printable.escape(folder.toString()));
  }
}
