package dev.wordprint.manifest.text;

import dev.wordprint.manifest.Content;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads what is meant as a list. Its first line tells a manifest from a checksum file. */
public final class ListingReader {
  private ListingReader() {}

  /** Reads a file of either kind. */
  public static Listing read(Content file, String name, @Nullable WordTable wordlist)
      throws IOException {
    return read(file, name, wordlist, entryName -> true);
  }

  /**
   * Reads a file of either kind as a stream.
   *
   * @param wanted chooses by their names which of a checksum file's entries to keep
   */
  public static Listing read(
      Content file, String name, @Nullable WordTable wordlist, Predicate<String> wanted)
      throws IOException {
    try (InputStream in = file.open()) {
      ListLines lines = new ListLines(name, file, in);
      boolean isManifest = lines.opensManifest();
      lines.requireWithinLimit(file.size());
      return isManifest
          ? ManifestParser.parse(lines, wordlist)
          : ChecksumParser.parse(lines, wanted);
    }
  }

  /** Reads either kind from a stream, which stays open. */
  public static Listing read(InputStream in, String name, @Nullable WordTable wordlist)
      throws IOException {
    InputStream again = resettable(in);
    return opensManifest(again, name)
        ? manifest(again, name, null, wordlist)
        : checksums(again, name);
  }

  /**
   * Reads a manifest, and refuses a checksum file. The stream stays open.
   *
   * @param file where the stream comes from, if that is known
   */
  public static Listing manifest(
      InputStream in, String name, @Nullable Content file, @Nullable WordTable wordlist)
      throws IOException {
    ListLines lines = new ListLines(name, file, in);
    lines.expectManifest();
    if (file != null) {
      lines.requireWithinLimit(file.size());
    }
    return ManifestParser.parse(lines, wordlist);
  }

  /** Reads a checksum file from a stream, which stays open. Its phrase needs its bytes again. */
  public static Listing checksums(InputStream in, String name) throws IOException {
    return read(new MemoryFile(in.readNBytes(ListLines.MAX_SUMS + 1)), name, null);
  }

  /** Returns a stream for {@link #opensManifest}. */
  public static InputStream resettable(InputStream in) {
    // The JDK's stream of a pipe's path throws if it is asked how much is available.
    return new BufferedInputStream(
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 0;
          }
        });
  }

  /** Tells whether a stream starts as a manifest, or is empty, and resets it to its start. */
  public static boolean opensManifest(InputStream in, String name) throws IOException {
    in.mark(2 * ListLines.MAX_SUMS);
    ListLines lines = new ListLines(name, null, in);
    boolean opens = lines.opensManifest();
    in.reset();
    in.mark(0);
    return opens;
  }

  /** Tells whether a text starts as a manifest does, whether or not the rest can be read. */
  public static boolean startsAsManifest(InputStream in) throws IOException {
    try {
      ListLines lines = new ListLines("", null, in);
      return lines.opensManifest() && !lines.peek().isEmpty();
    } catch (BadInputException noText) {
      return false;
    }
  }

  /**
   * Reads a file that nobody has called a list, if it is one.
   *
   * @param isThere tells whether a name is that of a file that lies beside it
   * @throws BadInputException if it is one but cannot be checked, or opens with such a file's sum
   *     and is damaged
   */
  public static Optional<Listing> ifList(
      Content file, String name, @Nullable WordTable wordlist, Predicate<String> isThere)
      throws IOException {
    try {
      return Optional.of(read(file, name, wordlist));
    } catch (BadInputException e) {
      try (InputStream in = file.open()) {
        if ((e instanceof UncheckableSums sums && !sums.hasTitles())
            || startsAsManifest(in)
            || firstName(file).filter(isThere).isPresent()) {
          throw e;
        }
      }
      return Optional.empty();
    }
  }

  /** Returns the name on the first line that is no comment, if that is a usual line of a sum. */
  private static Optional<String> firstName(Content file) throws IOException {
    for (String line : head(file).split("[\r\n]+", 0)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        Sum sum = Sum.ofUsualForm(line.replace("\\", ""));
        return sum == null ? Optional.empty() : Optional.of(sum.name());
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether a file is only a signature: no list, no start of a signed one, and no web page.
   */
  public static boolean isSignature(Content file, String name) throws IOException {
    // Under signify's two lines, the sums start with the name of their hash.
    String text = head(file);
    return !text.contains(ListLines.SIGNED)
        && !text.contains("\nSHA")
        && !text.strip().startsWith("<")
        && !isList(file, name);
  }

  /** Returns the start of a file that need not be text. Only a refusal may rest on it. */
  private static String head(Content file) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(4096), StandardCharsets.UTF_8);
    }
  }

  /** Tells whether a file starts as a manifest, or is a checksum file. No verdict rests on this. */
  public static boolean isList(Content file, String name) throws IOException {
    try {
      return ifList(file, name, null, other -> false).isPresent();
    } catch (BadInputException cannotBeChecked) {
      return true;
    }
  }
}
