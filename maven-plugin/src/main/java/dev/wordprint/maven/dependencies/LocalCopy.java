package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file in the local repository came from. The resolver takes it for installed if it has no
 * note of it, as in a copied cache, and also if it was installed once and has been downloaded
 * since. Its notes have no order, and file times do not survive a copy, so the bytes decide.
 */
final class LocalCopy {
  private final Path file;

  /** The downloaded builds of a snapshot by their versions, oldest first. */
  private final SortedMap<String, Path> builds = new TreeMap<>();

  LocalCopy(Deployable artifact) {
    file = artifact.file();
    String start = artifact.artifact() + "-";
    Pattern name =
        Pattern.compile(
            "%s(%s\\d{8}\\.\\d{6}-\\d+)%s"
                .formatted(
                    Pattern.quote(start),
                    Pattern.quote(artifact.version().replaceFirst("SNAPSHOT$", "")),
                    Pattern.quote(
                        artifact.name().substring((start + artifact.version()).length()))));
    for (Path other : filesIn(file.resolveSibling("")).toList()) {
      Matcher found = name.matcher(other.getFileName().toString());
      if (found.matches()) {
        builds.put(found.group(1), other);
      }
    }
  }

  /**
   * Tells whether the file was installed on this machine.
   *
   * @param outputs the folders of its module. One of them must hold the same bytes, if the file may
   *     also be a download.
   */
  boolean wasInstalled(List<Path> outputs) {
    Properties sources = new Properties();
    try (InputStream in = Files.newInputStream(file.resolveSibling("_remote.repositories"))) {
      sources.load(in);
      String installed = file.getFileName() + ">";
      if (sources.remove(installed) == null) {
        return false;
      }
      // The resolver copies a snapshot's build over the installed file.
      boolean mayBeDownload =
          sources.stringPropertyNames().stream().anyMatch(source -> source.startsWith(installed))
              || isAmong(builds.values());
      return !mayBeDownload || isAmong(outputs.stream().flatMap(LocalCopy::filesIn).toList());
    } catch (IOException | IllegalArgumentException unknown) {
      return false;
    }
  }

  /** Returns the version of a snapshot's latest build that was downloaded. */
  Optional<String> latestBuild() {
    return builds.isEmpty() ? Optional.empty() : Optional.of(builds.lastKey());
  }

  private boolean isAmong(Collection<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.size(other) == Files.size(file) && Files.mismatch(other, file) < 0) {
        return true;
      }
    }
    return false;
  }

  private static Stream<Path> filesIn(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles(File::isFile))
        .flatMap(Stream::of)
        .map(File::toPath);
  }
}
