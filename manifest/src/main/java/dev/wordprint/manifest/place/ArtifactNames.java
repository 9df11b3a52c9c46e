package dev.wordprint.manifest.place;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The other paths of a Maven artifact: its coordinates in a repository, a snapshot's time, and the
 * final name that a build directory gives a module's files, such as {@code shop.jar}.
 */
final class ArtifactNames {
  private static final String TIME = "\\d{8}\\.\\d{6}";

  /** Tells whether a path has an entry's content. */
  interface Contents {
    boolean holds(String path, Entry entry) throws IOException;
  }

  /** A final name, and the entry whose file shows it. */
  private record Shown(String stem, Entry by) {}

  private final DirectoryTree tree;
  private final Listing list;
  private final Homes homes;
  private final Contents contents;

  private @Nullable String repository;

  /** By the folder of each module, its final names. */
  private @Nullable Map<String, List<Shown>> finalNames;

  ArtifactNames(DirectoryTree tree, Listing list, Homes homes, Contents contents) {
    this.tree = tree;
    this.list = list;
    this.homes = homes;
    this.contents = contents;
  }

  /** Returns the paths to look at, of which some may be other entries'. */
  Set<String> paths(Entry entry) throws IOException {
    Set<String> paths = new LinkedHashSet<>();
    Coordinates artifact = Coordinates.of(entry).orElse(null);
    if (artifact == null || EntryNames.escapes(artifact.folder() + "/" + artifact.ending())) {
      return paths;
    }
    Set<String> folders = new LinkedHashSet<>();
    for (String home : homes.all()) {
      folders.add(home + EntryNames.folder(EntryNames.normal(entry.name())));
      folders.add(home + artifact.folder() + "/");
    }
    folders.add(repository() + artifact.folder() + "/");
    for (String folder : folders) {
      paths.add(folder + EntryNames.lastPart(entry.name()));
      for (String name : artifact.deployedNames(snapshotBuild(folder, artifact))) {
        paths.add(folder + name);
      }
    }
    for (String stem : finalNames(entry, artifact)) {
      paths.add(homes.own() + stem + artifact.ending());
    }
    return paths;
  }

  /** Returns the root of the repository in which the manifest lies, or else its own folder. */
  private String repository() {
    if (repository == null) {
      List<String> folders = EntryNames.parts(homes.own());
      int depth = Coordinates.depthInRepository(folders, list.entries());
      repository =
          String.join(
              "", folders.stream().limit(folders.size() - depth).map(name -> name + "/").toList());
    }
    return repository;
  }

  /**
   * Returns the time and number of the module's build that goes with the manifest, or none. The
   * modules of one build share its time, but each counts for itself, and on Maven 4 some plugins
   * count each file. Where the manifest's name has no time, the module's latest build is meant.
   */
  private List<String> snapshotBuild(String folder, Coordinates artifact) throws IOException {
    if (!artifact.isSnapshot()) {
      return List.of();
    }
    Matcher own = Pattern.compile("-(" + TIME + ")-\\d+").matcher(list.fileName());
    String time = own.find() ? Pattern.quote(own.group(1)) : TIME;
    Pattern build =
        Pattern.compile(Pattern.quote(artifact.snapshotStem()) + "((" + time + ")-(\\d{1,9}))[-.]");
    Set<String> names = tree.names(folder);
    return names.stream()
        .map(build::matcher)
        .filter(Matcher::lookingAt)
        .max(
            Comparator.comparing((Matcher name) -> name.group(2))
                .thenComparing(
                    name ->
                        names.contains(artifact.snapshotStem() + name.group(1) + artifact.ending()))
                .thenComparing(name -> Integer.parseInt(name.group(3))))
        .map(name -> List.of(name.group(1)))
        .orElse(List.of());
  }

  /**
   * A module's own manifest shows its final name. So does its POM or its main file, by content,
   * whatever the manifest is called. A copy of the artifact itself shows none.
   */
  private List<String> finalNames(Entry entry, Coordinates artifact) throws IOException {
    if (finalNames == null) {
      finalNames = shownByContent();
    }
    List<String> stems = new ArrayList<>();
    // In a repository, a manifest is named for the module that carries it, listed or not.
    boolean isDeployed =
        list.origin().name().replace('\\', '/').matches("(?s)(.*/)?([^/]+)/([^/]+)/\\2-\\3[^/]*");
    if (finalNames.size() == 1 && !isDeployed) {
      // A browser numbers a second download, and gpg adds an ending.
      stems.add(list.fileName().replaceFirst("(-all)?( ?\\(\\d+\\))?\\.words(\\.asc)?$", ""));
    }
    for (Shown shown : finalNames.getOrDefault(artifact.folder(), List.of())) {
      if (!shown.by().equals(entry)) {
        stems.add(shown.stem());
      }
    }
    return stems;
  }

  private Map<String, List<Shown>> shownByContent() throws IOException {
    Map<Cid, Integer> counts = new HashMap<>();
    list.entries().forEach(entry -> counts.merge(entry.cid(), 1, Integer::sum));
    Map<String, List<Shown>> byModule = new HashMap<>();
    for (Entry entry : list.entries()) {
      Coordinates artifact = Coordinates.of(entry).orElse(null);
      if (artifact != null) {
        List<Shown> shown = byModule.computeIfAbsent(artifact.folder(), key -> new ArrayList<>());
        // Jars of Javadoc or sources are often the same in several modules or versions.
        boolean identifies =
            artifact.classifier().isEmpty() && counts.getOrDefault(entry.cid(), 0) == 1;
        for (String path : identifies ? copies(entry) : List.<String>of()) {
          String name = homes.name(path);
          shown.add(
              new Shown(name.substring(0, name.length() - artifact.ending().length()), entry));
        }
      }
    }
    return byModule;
  }

  /**
   * Returns the files in the manifest's folder that no entry names, and that have an artifact's
   * content.
   */
  List<String> copies(Entry entry) throws IOException {
    List<String> paths = new ArrayList<>();
    String ending = Coordinates.of(entry).map(Coordinates::ending).orElse("/");
    for (String name : tree.names(homes.own())) {
      if (name.endsWith(ending)) {
        String path = homes.own() + name;
        if (homes.owner(path).isEmpty() && contents.holds(path, entry)) {
          paths.add(path);
        }
      }
    }
    Collections.sort(paths);
    return paths;
  }
}
