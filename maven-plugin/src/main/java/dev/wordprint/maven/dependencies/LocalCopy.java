package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file in the local repository came from. The resolver takes it for installed if it has no
 * note of it, as in a copied cache, and also if it was installed once and has been downloaded
 * since.
 */
record LocalCopy(Deployable artifact) {
  boolean wasInstalled() {
    File file = artifact.file().toFile();
    Path notes = artifact.file().resolveSibling("_remote.repositories");
    Properties sources = new Properties();
    try (InputStream in = Files.newInputStream(notes)) {
      sources.load(in);
    } catch (IOException | IllegalArgumentException noNotes) {
      return false;
    }
    String installed = file.getName() + ">";
    if (sources.remove(installed) == null) {
      return false;
    }
    // A download ends by writing the notes, and an installation by writing the list of versions.
    File versions = new File(file.getParentFile().getParentFile(), "maven-metadata-local.xml");
    if (sources.stringPropertyNames().stream().anyMatch(source -> source.startsWith(installed))
        && versions.lastModified() < notes.toFile().lastModified()) {
      return false;
    }
    // The resolver copies a snapshot's build over the installed file, with its time.
    return builds().values().stream()
        .noneMatch(
            build ->
                build.length() == file.length() && build.lastModified() == file.lastModified());
  }

  /** Returns the downloaded builds of a snapshot by their versions, oldest first. */
  SortedMap<String, File> builds() {
    String start = artifact.artifact() + "-";
    Pattern name =
        Pattern.compile(
            "%s(%s\\d{8}\\.\\d{6}-\\d+)%s"
                .formatted(
                    Pattern.quote(start),
                    Pattern.quote(artifact.version().replaceFirst("SNAPSHOT$", "")),
                    Pattern.quote(
                        artifact.name().substring((start + artifact.version()).length()))));
    SortedMap<String, File> builds = new TreeMap<>();
    for (File file :
        Stream.ofNullable(artifact.file().resolveSibling("").toFile().listFiles())
            .flatMap(Stream::of)
            .toList()) {
      Matcher found = name.matcher(file.getName());
      if (found.matches()) {
        builds.put(found.group(1), file);
      }
    }
    return builds;
  }
}
