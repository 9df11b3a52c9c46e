package dev.wordprint.verify;

import static java.util.Objects.requireNonNull;

import dev.wordprint.UnixFs;
import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds entries in a folder of downloads or a Maven repository, and never outside it. */
public final class Folder implements Locator {
  private static final String TIME = "\\d{8}\\.\\d{6}";

  private final Path directory;
  private final Manifest manifest;
  private final String manifestName;
  private final Map<Path, List<String>> listings = new HashMap<>();

  /** Looks in a directory, or else beside the manifest. */
  public Folder(@Nullable Path directory, Path file, Manifest manifest) throws IOException {
    this.directory =
        (directory != null ? directory : requireNonNull(file.toAbsolutePath().getParent()))
            .toRealPath();
    if (!Files.isDirectory(this.directory)) {
      throw new NotDirectoryException(this.directory.toString());
    }
    this.manifest = manifest;
    manifestName = String.valueOf(file.getFileName());
  }

  @Override
  public Found locate(Entry entry) throws IOException {
    Optional<Found> found = at(entry.name(), "");
    Coordinates artifact = Coordinates.parse(entry.artifact()).orElse(null);
    if (found.isEmpty() && artifact != null) {
      found = deployed(entry, artifact);
      if (found.isEmpty()) {
        found = underFinalName(entry, artifact);
      }
    }
    return found.orElseThrow(
        () -> new NoSuchFileException(directory + File.separator + entry.name()));
  }

  /** Looks under the name that a repository gives the file, here and in a repository's folders. */
  private Optional<Found> deployed(Entry entry, Coordinates artifact) throws IOException {
    int slash = entry.name().lastIndexOf('/') + 1;
    for (String folder : List.of(entry.name().substring(0, slash), artifact.folder() + "/")) {
      String build = artifact.isSnapshot() ? snapshotBuild(folder, artifact) : "";
      String name =
          build.isEmpty()
              ? entry.name().substring(slash)
              : artifact.snapshotStem() + build + artifact.ending();
      Optional<Found> found = at(folder + name, build.isEmpty() ? "" : name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the time and number of the module's build that goes with the manifest, or nothing. The
   * modules of one build share its time, but each counts for itself. Where the manifest's name has
   * no time, the module's latest build is meant.
   */
  private String snapshotBuild(String folder, Coordinates artifact) throws IOException {
    Matcher own = Pattern.compile("-(" + TIME + ")-\\d+").matcher(manifestName);
    String time = own.find() ? Pattern.quote(own.group(1)) : TIME;
    Pattern build =
        Pattern.compile(Pattern.quote(artifact.snapshotStem()) + "((" + time + ")-(\\d{1,9}))[-.]");
    return names(folder).stream()
        .map(build::matcher)
        .filter(Matcher::lookingAt)
        .max(
            Comparator.comparing((Matcher name) -> name.group(2))
                .thenComparing(name -> Integer.parseInt(name.group(3))))
        .map(name -> name.group(1))
        .orElse("");
  }

  /**
   * Looks for a file that was copied from a build directory. A module's manifest has the same final
   * name as its files. An aggregate does not know its modules', so there the content must tell.
   */
  private Optional<Found> underFinalName(Entry entry, Coordinates artifact) throws IOException {
    boolean oneModule =
        manifest.entries().stream()
            .flatMap(other -> Coordinates.parse(other.artifact()).stream())
            .allMatch(other -> other.folder().equals(artifact.folder()));
    String name = manifestName.replaceFirst("(-all)?\\.words$", "") + artifact.ending();
    if (oneModule && names("").contains(name)) {
      return at(name, name);
    }
    for (String other : names("")) {
      Path file = directory.resolve(other);
      if (other.endsWith(artifact.ending())
          && manifest.entries().stream().noneMatch(listed -> listed.name().equals(other))
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Files.size(file) == entry.size()
          && UnixFs.of(manifest.profile()).cid(file).equals(entry.cid())) {
        return at(other, other);
      }
    }
    return Optional.empty();
  }

  private List<String> names(String folder) throws IOException {
    Optional<Found> found = at(folder, "");
    if (found.isEmpty() || !Files.isDirectory(found.get().path())) {
      return List.of();
    }
    Path path = found.get().path();
    if (!listings.containsKey(path)) {
      try (Stream<Path> files = Files.list(path)) {
        listings.put(path, files.map(file -> String.valueOf(file.getFileName())).sorted().toList());
      }
    }
    return requireNonNull(listings.get(path));
  }

  private Optional<Found> at(String name, String alias) throws IOException {
    Path path = FileNames.resolve(directory, name);
    if (name.matches("(?s)([/\\\\]|[A-Za-z]:[/\\\\]).*")
        || Arrays.asList(name.split("[/\\\\]")).contains("..")
        || !path.startsWith(directory)) {
      throw new IllegalArgumentException(
          "the name is absolute or has `..`, and verify reads nothing outside its directory;"
              + " distrust this manifest");
    }
    if (Files.notExists(path)) {
      return Optional.empty();
    }
    Path real = path.toRealPath();
    if (!real.startsWith(directory)) {
      throw new IllegalArgumentException(
          "a link leads out of "
              + Printable.escape(directory.toString())
              + "; put the file itself there");
    }
    return Optional.of(new Found(real, alias));
  }
}
