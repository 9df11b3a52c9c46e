package dev.wordprint.maven.release;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.maven.project.MavenProject;

/** The hash of each file that a module would upload, by name. Our manifests are left out. */
record Fingerprints(Map<String, String> byName) {
  /** The profile of every such hash. A file may be uploaded before the manifest's is known. */
  static final Profile PROFILE = Profile.UNIXFS_V1_2025;

  static String of(Path file) throws IOException {
    return UnixFs.of(PROFILE).cid(file).toString();
  }

  static Fingerprints of(MavenProject module) throws IOException {
    List<Deployable> files = new ArrayList<>(Artifacts.present(module));
    files.addAll(Deployable.attached(module));
    // The deploy plugin takes this file for the POM of a `pom` module.
    File main = module.getArtifact().getFile();
    if (main != null && main.isFile()) {
      files.add(Deployable.of(module, Artifacts.mainExtension(module), "", main.toPath()));
    }
    Map<String, Path> paths = new TreeMap<>();
    files.stream()
        .filter(file -> !file.isManifest())
        .forEach(file -> paths.put(file.name(), file.file()));
    Map<String, String> byName = new TreeMap<>();
    for (Map.Entry<String, Path> file : paths.entrySet()) {
      if (Files.isRegularFile(file.getValue())) {
        byName.put(file.getKey(), of(file.getValue()));
      }
    }
    return new Fingerprints(byName);
  }

  /** Returns what has happened since, such as "app-1.0.pom was changed". */
  List<String> changesTo(Fingerprints now) {
    Set<String> names = new TreeSet<>(byName.keySet());
    names.addAll(now.byName.keySet());
    return names.stream()
        .filter(name -> !Objects.equals(byName.get(name), now.byName.get(name)))
        .map(
            name ->
                name
                    + " was "
                    + (!now.byName.containsKey(name)
                        ? "removed"
                        : byName.containsKey(name) ? "changed" : "added"))
        .toList();
  }
}
