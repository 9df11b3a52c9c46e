package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileNames;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A folder of downloads or a Maven repository. Nothing outside it is read, but for given places.
 */
public final class Folder implements Place<Path>, Tree<Path> {
  private final Path directory;
  private final Listing listing;
  private final Map<String, Path> places;
  private final Set<String> unusedPlaces;
  private final Locator<Path> locator;
  private final @Nullable Unlisted unlisted;
  private final Map<String, List<String>> listings = new HashMap<>();
  private final Map<String, Map<String, String>> foldedListings = new HashMap<>();
  private final Map<String, byte[]> digests = new HashMap<>();
  private Path folderWithoutLinks;
  private @Nullable Predicate<Path> known;

  /**
   * Opens a folder.
   *
   * @param places by entry name, the one place where the caller says that it is
   * @param complete whether every file in the folder must be listed
   */
  public Folder(Path directory, Listing listing, Map<String, Path> places, boolean complete)
      throws IOException {
    this.directory = directory.toRealPath();
    if (!Files.isDirectory(this.directory)) {
      throw new NotDirectoryException(this.directory.toString());
    }
    folderWithoutLinks = this.directory;
    this.listing = listing;
    this.places = places;
    unusedPlaces = new TreeSet<>(places.keySet());
    locator = new Locator<>(this, listing);
    unlisted = complete ? new Unlisted(this.directory, listing) : null;
  }

  /** Takes the real paths that are known to be regular files, and so need no second look. */
  public Folder knowing(Predicate<Path> regularFiles) {
    known = regularFiles;
    return this;
  }

  @Override
  public Search<Path> find(Item item) throws InterruptedIOException {
    Path place = places.get(item.name());
    unusedPlaces.remove(item.name());
    Search<Path> search =
        place == null
            ? locator.find(item)
            : Search.of(
                item,
                Optional.of(place)
                    .filter(path -> !Files.notExists(path, LinkOption.NOFOLLOW_LINKS)));
    if (unlisted != null && place == null) {
      unlisted.cover(item, search);
    } else if (unlisted != null) {
      unlisted.coverPlace(item, requireNonNull(place));
    }
    return search;
  }

  @Override
  public String placeOf(Item item) {
    Path place = places.get(item.name());
    String name =
        EntryNames.escapes(item.name()) ? ListingNames.fileName(item.name()) : item.name();
    return Printable.escape(place != null ? place.toString() : directory + File.separator + name);
  }

  /** Says so if a missing entry's name is there in another Unicode form or letter case. */
  @Override
  public String hint(Item item) throws IOException {
    String folder = "";
    for (String part :
        places.containsKey(item.name()) || EntryNames.escapes(item.name())
            ? List.<String>of()
            : EntryNames.parts(item.name())) {
      if (at(folder + part) == null) {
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

  @Override
  public Others others() throws IOException {
    Set<String> names = new TreeSet<>(unusedPlaces);
    if (unlisted != null) {
      names.addAll(unlisted.names());
    }
    return new Others(List.copyOf(names), List.of());
  }

  @Override
  public List<String> names(String folder) throws IOException {
    if (!listings.containsKey(folder)) {
      List<String> names = new ArrayList<>();
      Path found = at(folder);
      if (found != null && Files.isDirectory(found)) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(found)) {
          for (Path file : files) {
            names.add(FileNames.anyNameOf(file));
          }
        } catch (DirectoryIteratorException e) {
          throw e.getCause();
        }
      }
      Collections.sort(names);
      listings.put(folder, names);
    }
    return requireNonNull(listings.get(folder));
  }

  @Override
  public boolean holds(String name, Item item) throws IOException {
    Path file = FileNames.resolve(directory, name);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    Importer importer = listing.header().importer();
    if (!item.isChecksum()) {
      return Files.size(file) == item.size() && importer.hash(file).cid().equals(item.cid());
    }
    String key = Digests.hashOf(item.cid()) + name;
    if (!digests.containsKey(key)) {
      digests.put(key, importer.digest(file, Digests.start(item.cid())));
    }
    return Arrays.equals(digests.get(key), item.cid().digest());
  }

  @Override
  public boolean isFolder(Path found) {
    return Files.isDirectory(found);
  }

  @Override
  public @Nullable Path at(String name) throws IOException {
    Path path = EntryNames.escapes(name) ? null : FileNames.resolve(directory, name);
    if (path == null || !path.startsWith(directory)) {
      throw Locator.escaping();
    }
    if (known != null && known.test(path)) {
      return path;
    }
    // The usual case takes one system call, where a real path takes one for each folder above.
    if (folderWithoutLinks.equals(path.getParent())
        && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return path;
    }
    if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS) || isBelowAFile(path)) {
      return null;
    }
    if (Files.notExists(path)) {
      throw new FileSystemException(
          path.toString(), null, "is a link to nothing; put the file itself there");
    }
    Path real = path.toRealPath();
    folderWithoutLinks =
        real.equals(path) ? requireNonNullElse(path.getParent(), directory) : directory;
    if (!real.startsWith(directory)) {
      throw new BadInputException(
          "a link leads out of "
              + Printable.escape(directory.toString())
              + "; put the file itself there");
    }
    return real;
  }

  /** The JDK does not count such a path as one that does not exist. */
  private static boolean isBelowAFile(Path path) {
    Path above = path.getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    return above != null && !Files.isDirectory(above);
  }
}
