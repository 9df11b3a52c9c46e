package dev.wordprint.manifest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder in which a test lays out a release. Each file that is right holds "hello world". */
record Scratch(Path root) {
  static final String RIGHT = "hello world";

  Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /**
   * Returns the manifest of entries, each given as a name and perhaps, after a space, coordinates.
   */
  static Manifest listing(String... entries) {
    return Releases.of(
        Stream.of(entries)
            .map(entry -> (entry + " ").split(" ", -1))
            .map(
                parts ->
                    Releases.entry(
                        Entry.Kind.FILE, parts[0], parts[1], RIGHT.length(), Releases.HELLO))
            .toList());
  }

  /** Writes such a manifest, and returns its phrase. */
  String manifest(String name, String... entries) throws IOException {
    return Manifest.read(write(name, listing(entries).toString())).releasePhrase();
  }

  static List<String> lines(Verification result) {
    return result.findings().stream().map(Finding::toString).toList();
  }
}
