package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Aggregators;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/**
 * A manifest of a build's files, each named by its path in a repository.
 *
 * @param coverage from its header, or for a list of version 1, from a comment that no phrase covers
 */
public record DependencyList(Path path, Manifest manifest, Coverage coverage) {
  /** Starts the name of a file that no POM tells of, and that a build was seen to resolve. */
  static final String RECORDED = "recorded/";

  static final String USUAL_NAME = "dependencies.words";

  /** Returns the module's file of a name, else that of the root, a parent or an aggregator. */
  public static Path locate(Workspace module, String name) throws IOException {
    Reactor reactor = new Reactor(module.session());
    List<MavenProject> homes = new ArrayList<>(List.of(module.project(), reactor.root()));
    homes.addAll(reactor.parentsOnDisk(module.project()));
    for (MavenProject home : homes) {
      Path path = Workspace.absolute(reactor.workspace(home).resolve(name));
      if (Files.exists(path)) {
        return path;
      }
    }
    return above(module, name).stream()
        .findFirst()
        .orElse(Workspace.absolute(module.resolve(name)));
  }

  /** Returns the files of a name in the reactors that hold the whole build, nearest first. */
  static List<Path> above(Workspace module, String name) throws IOException {
    Reactor reactor = new Reactor(module.session());
    List<Path> files = new ArrayList<>();
    for (Path folder : Aggregators.above(reactor.workspace(reactor.root()).base())) {
      files.add(Workspace.absolute(GivenPaths.resolve(folder, name.strip())));
    }
    return files.stream().filter(Files::exists).toList();
  }

  /** Returns the list in a file, or nothing if it is missing, malformed or another manifest. */
  public static Optional<DependencyList> in(Path path, Workspace reader) throws IOException {
    Manifest manifest;
    try {
      manifest = Files.isRegularFile(path) ? Manifest.read(path) : null;
    } catch (BadInputException noManifest) {
      manifest = null;
    }
    if (manifest == null || !manifest.entries().stream().allMatch(DependencyList::isArtifact)) {
      return Optional.empty();
    }
    boolean isShared =
        !reader.project().getModules().isEmpty()
            || !Workspace.absolute(path).startsWith(Workspace.absolute(reader.base()));
    Coverage coverage =
        manifest.dependencies().isPresent()
            ? Coverage.ofHeader(manifest.dependencies().get())
            : Coverage.ofComment(start(path)).orElse(new Coverage(Extent.TEST, isShared, false));
    return Optional.of(new DependencyList(path, manifest, coverage));
  }

  /** Returns the list in a file, or nothing also if only a newer Wordprint knows its coverage. */
  static Optional<DependencyList> ifKnown(Path path, Workspace reader) throws IOException {
    try {
      return in(path, reader);
    } catch (BadInputException unknown) {
      return Optional.empty();
    }
  }

  /** Returns the list in a file, or throws with what is wrong. */
  static DependencyList require(Path path, Workspace reader) throws IOException {
    Optional<DependencyList> list = in(path, reader);
    if (list.isPresent()) {
      return list.get();
    }
    String fault = "there is no " + reader.shown(path);
    try {
      if (Files.exists(path)) {
        int entries = Manifest.read(path).entries().size();
        fault = "not all " + entries + " entries of " + reader.shown(path) + " are dependencies";
      }
    } catch (BadInputException e) {
      fault = String.valueOf(e.getMessage());
    }
    throw new BadInputException(
        fault + "\nRestore the list, or write it anew with " + Remedy.forUnread(path, reader));
  }

  /** Tells whether a file that cannot be read as a list, as after a merge, was a reactor's. */
  static boolean wasOfReactor(Path path) throws IOException {
    return Files.isRegularFile(path)
        && Pattern.compile("(?m)^(dependencies:|# Dependencies of the) reactor ")
            .matcher(start(path))
            .find();
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4096), UTF_8);
    }
  }

  private static boolean isArtifact(Entry entry) {
    return entry
        .artifact()
        .flatMap(Deployable::pathOf)
        .filter(path -> entry.name().equals(path) || entry.name().equals(RECORDED + path))
        .isPresent();
  }

  public static boolean isRecorded(Entry entry) {
    return !entry.artifact().flatMap(Deployable::pathOf).orElseThrow().equals(entry.name());
  }

  public boolean isOfVersion1() {
    return manifest.dependencies().isEmpty();
  }

  /** Returns the coordinates of all entries. */
  public Set<String> listed() {
    return coordinates(entry -> true);
  }

  public Set<String> recorded() {
    return coordinates(DependencyList::isRecorded);
  }

  private Set<String> coordinates(Predicate<Entry> wanted) {
    return manifest.entries().stream()
        .filter(wanted)
        .map(entry -> entry.artifact().orElseThrow())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
