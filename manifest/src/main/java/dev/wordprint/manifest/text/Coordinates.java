package dev.wordprint.manifest.text;

import dev.wordprint.manifest.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The Maven coordinates of an entry. */
public record Coordinates(
    String group, String artifact, String extension, String classifier, String version) {
  /** Reads {@code group:artifact:extension[:classifier]:version}. */
  public static Optional<Coordinates> of(String text) {
    String[] parts = text.split(":", -1);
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

  public static Optional<Coordinates> of(Entry entry) {
    return entry.artifact().isPresent() ? of(entry.artifact().get()) : Optional.empty();
  }

  /**
   * Returns how many folders above a manifest its Maven repository is, or 0 if it is in none. It
   * lies at GROUP/ARTIFACT/VERSION, and its entries tell how long the group is.
   *
   * @param folders the names on the way to the manifest's folder
   */
  public static int depthInRepository(List<String> folders, List<Entry> entries) {
    String above = "/" + String.join("/", folders.subList(0, Math.max(0, folders.size() - 2)));
    int depth = 0;
    for (Entry entry : entries) {
      Coordinates artifact = of(entry).orElse(null);
      if (artifact != null && above.endsWith("/" + artifact.group().replace('.', '/'))) {
        depth = Math.max(depth, artifact.group().split("[./]", -1).length + 2);
      }
    }
    return Math.min(depth, folders.size());
  }

  /** Returns the version's folder in a repository. */
  public String folder() {
    return String.join("/", group.replace('.', '/'), artifact, version);
  }

  /** Returns what follows the version, or the final name, in the file's name. */
  public String ending() {
    return (classifier.isEmpty() ? "" : "-" + classifier) + "." + extension;
  }

  /**
   * Returns the names that a repository gives the file.
   *
   * @param builds of a snapshot, each as its time and number
   */
  public List<String> deployedNames(List<String> builds) {
    List<String> names = new ArrayList<>();
    for (String build : builds) {
      names.add(snapshotStem() + build + ending());
    }
    names.add(artifact + "-" + version + ending());
    return names;
  }

  /** Tells whether it is of the release {@code group:artifact:version}, or of that snapshot. */
  public boolean isOf(String release) {
    String own = module() + ":" + version;
    return own.equals(release)
        || own.equals(release.replaceFirst("\\d{8}\\.\\d{6}-\\d+$", "SNAPSHOT"));
  }

  /** Returns {@code group:artifact}. */
  public String module() {
    return group + ":" + artifact;
  }

  public boolean isSnapshot() {
    return version.endsWith("-SNAPSHOT");
  }

  /** Returns what precedes the time and build number in a deployed snapshot's name. */
  public String snapshotStem() {
    return artifact + "-" + version.substring(0, version.length() - "SNAPSHOT".length());
  }
}
