package dev.wordprint.manifest.check;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.manifest.text.Recogniser;
import dev.wordprint.wordlists.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Sorts out the files of a folder that may be listings. */
final class Lookalikes {
  private static final int MOST_BYTES = 16 << 20;

  private static final String MAIN = "SHA(256|512)SUMS";

  private Lookalikes() {}

  static boolean isMain(String name) {
    return name.matches(MAIN);
  }

  /** Returns the manifests, or else the main checksum files, by their names. */
  static List<Input> foremost(List<Input> files) {
    List<Input> manifests = manifests(files);
    return manifests.isEmpty() ? withName(files, MAIN) : manifests;
  }

  /** Tells whether a name leaves no doubt that its file is meant as a listing. */
  static boolean isForemost(String path) {
    return path.endsWith(".words") || isMain(ListingNames.fileName(path));
  }

  static List<Input> manifests(List<Input> files) {
    return withName(files, "(?s)[^.].*\\.words");
  }

  /** macOS leaves a file ._NAME beside each that it copies, so hidden files do not count. */
  static List<Input> visible(List<Input> files) {
    return withName(files, "(?s)[^.].*");
  }

  /** Returns those that are named as listings are. An {@code .asc} is mostly just a signature. */
  static List<Input> usual(List<Input> files) throws InterruptedIOException {
    List<Input> usual = new ArrayList<>();
    for (Input file : visible(files)) {
      if ((ListingNames.isListing(file.name()) || ListingNames.isOfWeakHash(file.name()))
          && (!file.name().endsWith(".asc") || isListing(file))) {
        usual.add(file);
      }
    }
    return usual;
  }

  /**
   * Returns those that are listings by their content alone. What one of the usual listings has as a
   * file is not opened for that.
   */
  static List<Input> unusual(List<Input> files, List<Input> usual, List<Listing> read)
      throws InterruptedIOException {
    Set<String> known = new HashSet<>();
    usual.forEach(file -> known.add(file.name()));
    for (Listing listing : read) {
      String folder = ListingNames.folder(listing.origin().name());
      listing.items().forEach(item -> known.add(folder + EntryNames.normal(item.name())));
    }
    List<Input> unusual = new ArrayList<>();
    for (Input file : visible(files)) {
      if (!known.contains(file.name()) && isListing(file)) {
        unusual.add(file);
      }
    }
    return unusual;
  }

  /** A folder may hold files that are not the user's to read. */
  static boolean isListing(Input file) throws InterruptedIOException {
    try {
      return Recogniser.isListing(file);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Tells whether a listing that cannot be read is named after a file, or mentions it. */
  static boolean mayBeOf(Input listing, String name) throws IOException {
    String plain = EntryNames.unnumbered(name);
    if (EntryNames.unnumbered(ListingNames.fileName(listing.name())).startsWith(plain + ".")) {
      return true;
    }
    try (InputStream in = listing.open()) {
      byte[] head = in.readNBytes(MOST_BYTES);
      return head.length == MOST_BYTES
          || letters(new String(head, TextFile.charset(head))).contains(letters(plain));
    }
  }

  /** Returns what a release page leaves of any name. */
  private static String letters(String text) {
    return text.replaceAll("[^A-Za-z\\d]+", "");
  }

  private static List<Input> withName(List<Input> files, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return files.stream()
        .filter(file -> pattern.matcher(ListingNames.fileName(file.name())).matches())
        .toList();
  }
}
