package dev.wordprint.manifest;

import java.util.Optional;

/** The Maven coordinates of an entry. */
record Coordinates(
    String group, String artifact, String extension, String classifier, String version) {
  /** Reads {@code group:artifact:extension[:classifier]:version}. */
  static Optional<Coordinates> of(Entry entry) {
    String[] parts = entry.artifact().orElse("").split(":", -1);
    return parts.length < 4
        ? Optional.empty()
        : Optional.of(
            new Coordinates(
                parts[0],
                parts[1],
                parts[2],
                parts.length > 4 ? parts[3] : "",
                parts[parts.length - 1]));
  }

  /** Returns the version's folder in a repository. */
  String folder() {
    return String.join("/", group.replace('.', '/'), artifact, version);
  }

  /** Returns what follows the version, or the final name, in the file's name. */
  String ending() {
    return (classifier.isEmpty() ? "" : "-" + classifier) + "." + extension;
  }

  boolean isSnapshot() {
    return version.endsWith("-SNAPSHOT");
  }

  /** Returns what precedes the time and build number in a deployed snapshot's name. */
  String snapshotStem() {
    return artifact + "-" + version.substring(0, version.length() - "SNAPSHOT".length());
  }
}
