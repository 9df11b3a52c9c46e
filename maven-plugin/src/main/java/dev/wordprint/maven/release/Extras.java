package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a manifest lists beside the artifacts, as one module or the command line names it.
 *
 * @param base where the paths count from
 */
public record Extras(
    Workspace base, List<String> files, List<String> cids, List<FileSelection> fileSets) {
  /** Returns what a POM names, in its configuration and in its properties. */
  public static Extras ofPom(
      Workspace module, List<String> files, List<String> cids, List<FileSelection> fileSets) {
    return new Extras(
        module,
        withProperty(files, module, "words.files"),
        withProperty(cids, module, "words.cids"),
        fileSets);
  }

  /**
   * Returns what the command line names. It adds to the POMs, where Maven would let it replace
   * them.
   */
  static Extras ofCommandLine(Workspace first) {
    return new Extras(first, given(first, "words.files"), given(first, "words.cids"), List.of());
  }

  /** Fills in an expression such as ${project.version}, as Maven does for any other parameter. */
  private static List<String> given(Workspace first, String name) {
    String value = first.session().getUserProperties().getProperty(name);
    return value == null ? List.of() : items(first.evaluated(value));
  }

  private static List<String> withProperty(List<String> configured, Workspace module, String name) {
    String property =
        module.isOnCommandLine(name)
            ? module.project().getProperties().getProperty(name)
            : module.property(name);
    return Stream.concat(configured.stream(), items(property).stream()).toList();
  }

  private static List<String> items(@Nullable String list) {
    return Stream.of(requireNonNullElse(list, "").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  boolean namesFilesOrCids() {
    return !files.isEmpty() || !cids.isEmpty();
  }

  Extras from(Workspace other) {
    return new Extras(other, files, cids, fileSets);
  }

  /** Returns the files as they are now, and notes which patterns match. */
  List<Source> sources(Path output, HiddenMatches hidden, Patterns patterns) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String item : files) {
      for (Path path : Globs.expand(item, base, output, hidden, patterns)) {
        sources.add(new Source(EntryNames.of(path, origins(output, base)), "", path));
      }
    }
    for (FileSelection set : fileSets) {
      sources.addAll(set.scan(base, output, hidden, patterns));
    }
    return sources;
  }

  /** Returns where the names of given files count from. */
  static Path[] origins(Path output, Workspace workspace) {
    return new Path[] {output.resolveSibling(""), workspace.base()};
  }
}
