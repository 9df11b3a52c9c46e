package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.UnixFs;
import dev.wordprint.files.FileNames;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds entries in a folder of downloads or a Maven repository, and never outside it. */
final class Folder {
  private static final String TIME = "\\d{8}\\.\\d{6}";

  /**
   * Where an entry is.
   *
   * @param alias the file's name, if the reader could not tell it from the entry's; else empty
   */
  record Found(Path path, String alias) {}

  private final Path directory;
  private final Manifest manifest;
  private final Map<String, Path> places;
  private final String manifestName;
  private final Map<String, List<String>> listings = new HashMap<>();
  private final Map<String, Map<String, String>> foldedListings = new HashMap<>();
  private @Nullable Set<String> listedNames;
  private long modules;
  private Path folderWithoutLinks;

  Folder(Path directory, Manifest manifest, Map<String, Path> places) throws IOException {
    this.directory = directory.toRealPath();
    if (!Files.isDirectory(this.directory)) {
      throw new NotDirectoryException(this.directory.toString());
    }
    folderWithoutLinks = this.directory;
    this.manifest = manifest;
    this.places = places;
    String path = manifest.origin().name();
    manifestName =
        path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
  }

  /**
   * Returns where an entry is, or null.
   *
   * @throws IllegalArgumentException if it must not be read
   */
  @Nullable Found locate(Entry entry) throws IOException {
    Path place = places.get(entry.name());
    if (place != null) {
      return Files.notExists(place) ? null : new Found(place, "");
    }
    Optional<Found> found = at(entry.name(), "");
    if (found.isEmpty() && entry.isChecksum()) {
      // A checksum file cannot quote a name, so spaces after one may be an editor's.
      found = at(entry.name().stripTrailing(), "");
    }
    Coordinates artifact = found.isPresent() ? null : Coordinates.of(entry).orElse(null);
    if (artifact != null) {
      found = deployed(entry, artifact);
      if (found.isEmpty()) {
        found = underFinalName(entry, artifact);
      }
    }
    return found.orElse(null);
  }

  Path root() {
    return directory;
  }

  /** Returns where an entry should be, safe to print. */
  String placeOf(Entry entry) {
    Path place = places.get(entry.name());
    return Printable.escape(
        place != null ? place.toString() : directory + File.separator + entry.name());
  }

  /** Says so if a missing entry's name is there in another Unicode form or letter case. */
  String twinOf(Entry entry) throws IOException {
    String folder = "";
    for (String part :
        places.containsKey(entry.name()) ? new String[0] : entry.name().split("/", 0)) {
      if (at(folder + part, "").isEmpty()) {
        if (!foldedListings.containsKey(folder)) {
          Map<String, String> folded = new HashMap<>();
          names(folder).forEach(name -> folded.put(Spelling.folded(name), name));
          foldedListings.put(folder, folded);
        }
        String twin = requireNonNull(foldedListings.get(folder)).get(Spelling.folded(part));
        return twin == null || twin.equals(part)
            ? ""
            : describe(folder + twin, Spelling.composed(twin).equals(Spelling.composed(part)));
      }
      folder += part + "/";
    }
    return "";
  }

  private static String describe(String twin, boolean sameLetters) {
    return Printable.quote(twin)
        + (sameLetters
            ? " looks the same, but is in another Unicode form (NFC or NFD), as after a copy"
                + " through macOS"
            : " differs only in letter case or form")
        + "; rename it";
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
    if (listedNames == null) {
      listedNames = manifest.entries().stream().map(Entry::name).collect(Collectors.toSet());
      modules =
          manifest.entries().stream()
              .flatMap(other -> Coordinates.of(other).stream())
              .map(Coordinates::folder)
              .distinct()
              .count();
    }
    String name = manifestName.replaceFirst("(-all)?\\.words$", "") + artifact.ending();
    if (modules == 1 && names("").contains(name)) {
      return at(name, name);
    }
    for (String other : names("")) {
      Path file = FileNames.resolve(directory, other);
      if (other.endsWith(artifact.ending())
          && !listedNames.contains(other)
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Files.size(file) == entry.size().orElse(Entry.NO_SIZE)
          && UnixFs.of(manifest.profile()).cid(file).equals(entry.cid())) {
        return at(other, other);
      }
    }
    return Optional.empty();
  }

  private List<String> names(String folder) throws IOException {
    if (!listings.containsKey(folder)) {
      List<String> names = new ArrayList<>();
      Optional<Found> found = at(folder, "");
      if (found.isPresent() && Files.isDirectory(found.get().path())) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(found.get().path())) {
          for (Path file : files) {
            names.add(FileNames.anyNameOf(file));
          }
        }
      }
      Collections.sort(names);
      listings.put(folder, names);
    }
    return requireNonNull(listings.get(folder));
  }

  private Optional<Found> at(String name, String alias) throws IOException {
    Path path = EntryNames.escapes(name) ? null : FileNames.resolve(directory, name);
    if (path == null || !path.startsWith(directory)) {
      throw new IllegalArgumentException(
          "the name is absolute or has `..`, and verify reads nothing outside its directory;"
              + " distrust this manifest");
    }
    if (folderWithoutLinks.equals(path.getParent())) {
      // The usual case takes one system call, where a real path takes one for each folder above.
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        return Optional.of(new Found(path, alias));
      }
    }
    if (Files.notExists(path)) {
      return Optional.empty();
    }
    Path real = path.toRealPath();
    folderWithoutLinks =
        real.equals(path) ? requireNonNullElse(path.getParent(), directory) : directory;
    if (!real.startsWith(directory)) {
      throw new IllegalArgumentException(
          "a link leads out of "
              + Printable.escape(directory.toString())
              + "; put the file itself there");
    }
    return Optional.of(new Found(real, alias));
  }
}
