package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file in the local repository came from. The resolver takes it for installed if it has no
 * note of it, as in a copied cache, and also if it was installed once and has been downloaded
 * since. Its notes have no order, and file times do not survive a copy, so the bytes decide.
 */
final class LocalCopy {
  private final Path file;

  /** Matches the name of a snapshot's downloaded build, and captures its version. */
  private final Pattern build;

  LocalCopy(Deployable artifact) {
    file = artifact.file();
    String start = artifact.artifact() + "-";
    build =
        Pattern.compile(
            "%s(%s\\d{8}\\.\\d{6}-\\d+)%s"
                .formatted(
                    Pattern.quote(start),
                    Pattern.quote(artifact.version().replaceFirst("SNAPSHOT$", "")),
                    Pattern.quote(
                        artifact.name().substring((start + artifact.version()).length()))));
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
      if (sources.remove(file.getFileName() + ">") == null) {
        return false;
      }
      // The resolver copies a snapshot's build over the installed file. Only a build that is still
      // there can be ruled out.
      List<Path> builds = builds().toList();
      boolean mayBeDownload =
          isAmong(builds)
              || sources.stringPropertyNames().stream()
                  .map(source -> file.resolveSibling(source.replaceFirst(">.*", "")))
                  .anyMatch(
                      download ->
                          download.equals(file)
                              || (isBuild(download) && !builds.contains(download)));
      return !mayBeDownload || isAmong(outputs.stream().flatMap(LocalCopy::filesIn).toList());
    } catch (IOException | IllegalArgumentException unknown) {
      return false;
    }
  }

  /** Returns the version of a snapshot's latest build that was downloaded. */
  Optional<String> latestBuild() {
    return builds()
        .map(other -> build.matcher(other.getFileName().toString()).replaceFirst("$1"))
        .max(Comparator.naturalOrder());
  }

  private Stream<Path> builds() {
    return filesIn(file.resolveSibling("")).filter(this::isBuild);
  }

  private boolean isBuild(Path other) {
    return build.matcher(String.valueOf(other.getFileName())).matches();
  }

  private boolean isAmong(List<Path> others) throws IOException {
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
