package dev.wordprint.cli;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds and reads the manifests that a command line names. */
final class Listings {
  private Listings() {}

  /** Returns a directory's manifests, or if it has none its checksum files. */
  static List<Path> in(Path directory) throws IOException {
    List<Path> found = matching(directory, "*.words");
    return found.isEmpty() ? matching(directory, "SHA{256,512}SUMS") : found;
  }

  static Path only(Path directory) throws IOException {
    List<Path> found = in(directory);
    if (found.size() == 1) {
      return found.get(0);
    }
    String names =
        found.stream()
            .limit(5)
            .map(path -> String.valueOf(path.getFileName()))
            .collect(Collectors.joining(", "));
    throw new UsageException(
        Printable.escape(
            "there "
                + (found.isEmpty()
                    ? "is no .words file or SHA256SUMS"
                    : "are " + found.size() + " manifests (" + names + ")")
                + " in "
                + directory.toAbsolutePath().normalize()
                + "; name the manifest, or with --expect the file"));
  }

  static Manifest manifest(Path path, @Nullable WordTable list) throws IOException {
    return list == null ? Manifest.read(path) : Manifest.read(path, list);
  }

  private static List<Path> matching(Path directory, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
      for (Path file : files) {
        // macOS leaves a file ._NAME beside each that it copies.
        if (Files.isRegularFile(file) && !String.valueOf(file.getFileName()).startsWith(".")) {
          found.add(file);
        }
      }
    }
    Collections.sort(found);
    return found;
  }
}
