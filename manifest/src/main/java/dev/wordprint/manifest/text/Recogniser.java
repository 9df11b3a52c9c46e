package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says what a file is, by its content. Whatever {@link Listings} can read is a listing here, and so
 * is never checked as one plain file while what it lists goes unchecked. A name can only raise
 * doubt.
 */
public final class Recogniser {
  /** What a file is. */
  public enum Kind {
    MANIFEST,
    CHECKSUMS,
    /** A manifest as JSON or Markdown, which is not read back. */
    REPORT,
    /** It seems to list files, but does not start as a manifest or a checksum file does. */
    DOUBTFUL,
    /** Only its name is that of a listing, so reading it as one will say what is wrong. */
    MISNAMED,
    PLAIN
  }

  private static final int HEAD = 64 << 10;

  /** A title or a mail's header may stand above a manifest; in prose, it is quoted further down. */
  private static final int TITLE_LINES = 5;

  private static final String OPENER = "(?is)words-manifest\\s*:.*";

  private static final String FIELD =
      "(?is)(words-manifest|scheme|wordlist|profile|file|directory|name|artifact|size|cid|words):.*";

  /** SHA-256 or SHA-512 in hex, whole or in the groups of {@code gpg --print-md}. */
  private static final String DIGEST =
      "(?:\\p{XDigit}{64}){1,2}|(?:\\p{XDigit}{8} {1,2}){3,}\\p{XDigit}{8}";

  private Recogniser() {}

  public static Kind of(Input input) throws IOException {
    Kind listing = asListing(input);
    if (listing != null) {
      return listing;
    }
    byte[] head = head(input, HEAD);
    String text = new String(head, TextFile.charset(head)).replace("\ufeff", "");
    if (Reports.opens(text)) {
      return Kind.REPORT;
    }
    if (ListingNames.isListing(input.name())) {
      return Kind.MISNAMED;
    }
    return seemsToList(text, head.length < HEAD) ? Kind.DOUBTFUL : Kind.PLAIN;
  }

  /** Tells whether a file is a manifest or a checksum file. Most others are read only a little. */
  public static boolean isListing(Input input) throws IOException {
    return asListing(input) != null;
  }

  private static @Nullable Kind asListing(Input input) throws IOException {
    String first;
    try (InputStream in = input.open()) {
      first = Spelling.trim(new ListingLines(input.name(), null, in).peek());
    } catch (BadInputException noText) {
      first = "";
    }
    if (opensManifest(first)) {
      return Kind.MANIFEST;
    }
    return isNamedSum(first)
            || (usualSum(first) != null && ListingNames.isListing(input.name()))
            || readsAsChecksums(input)
        ? Kind.CHECKSUMS
        : null;
  }

  static boolean opensManifest(String line) {
    return Spelling.trim(line).matches(OPENER);
  }

  private static boolean readsAsChecksums(Input input) throws IOException {
    try (InputStream in = input.open()) {
      return Listings.checksums(in, input.name()).isPresent();
    } catch (BadInputException no) {
      return false;
    }
  }

  /** Tells whether a line has a name, and a sum that is at least as long as MD5's. */
  private static boolean isNamedSum(String line) {
    Sum sum = usualSum(line);
    return sum != null && !sum.name().isEmpty() && sum.digits().length() >= 32;
  }

  private static @Nullable Sum usualSum(String line) {
    return Sum.ofUsualForm(line.replace("\\", ""));
  }

  /**
   * Tells whether a file may be checked by itself, or must be read as a listing.
   *
   * @throws BadInputException if it is in doubt, and so can be neither
   */
  public static boolean isPlain(Input input) throws IOException {
    Kind kind = of(input);
    if (kind == Kind.REPORT || kind == Kind.DOUBTFUL) {
      throw new BadInputException(
          Printable.escape(input.name())
              + " seems to list files, but in no form that can be checked; give the manifest or"
              + " checksum file as it was written, or check this file alone with `words verify"
              + " --file`");
    }
    return kind == Kind.PLAIN;
  }

  /** Tells whether a file starts as a canonical text, the only form that a release CID is of. */
  public static boolean opensCanonically(Input input) throws IOException {
    byte[] opening = CanonicalText.OPENING.getBytes(UTF_8);
    return Arrays.equals(head(input, opening.length), opening);
  }

  /**
   * Tells whether a file has the form of a canonical text throughout its head, or starts as one of
   * a later version may. If that cannot be read, it is a release all the same, and no plain text.
   */
  public static boolean hasCanonicalForm(Input input) throws IOException {
    List<String> lines = List.of(new String(head(input, HEAD), UTF_8).split("\n", -1));
    if (lines.size() < 3 || !lines.get(0).matches(CanonicalText.OPENING + "\\d+")) {
      return false;
    }
    boolean isOwnVersion = lines.get(0).equals(CanonicalText.OPENING + Header.VERSION);
    return lines.subList(1, isOwnVersion ? lines.size() - 1 : 2).stream()
            .allMatch(
                line -> line.matches("(?s)[a-z][a-z0-9-]*: .+|" + CanonicalText.INDENT + ".+|"))
        && !lines.get(1).isEmpty();
  }

  private static byte[] head(Input input, int length) throws IOException {
    try (InputStream in = input.open()) {
      return in.readNBytes(length);
    }
  }

  /**
   * Prose may mention a digest or quote an entry. A list has one in every few lines, or ends with a
   * digest, or has two lines of sums.
   */
  private static boolean seemsToList(String text, boolean isWhole) {
    Pattern digest = Pattern.compile("(?:^|[\\s=])(?:" + DIGEST + ")(?:\\s|$)");
    List<String> lines = text.indexOf(0) >= 0 ? List.of() : plainLines(text);
    int listing = 0;
    int sums = 0;
    boolean opened = false;
    boolean hasDigest = false;
    boolean hasNames = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      opened |= line.matches(OPENER);
      if (opened && i < TITLE_LINES) {
        return true;
      }
      boolean isSum = isNamedSum(line);
      hasDigest = digest.matcher(line).find();
      listing += hasDigest || isSum || (opened && line.matches(FIELD)) ? 1 : 0;
      sums += hasDigest && isSum ? 1 : 0;
      hasNames |= !line.matches(DIGEST);
    }
    return hasNames && (3 * listing >= lines.size() || sums > 1 || (isWhole && hasDigest));
  }

  /**
   * Returns the lines that are no comment, as they were before any signing, and quoting in a mail.
   */
  private static List<String> plainLines(String text) {
    List<String> lines = new ArrayList<>();
    boolean inSignature = false;
    for (String raw : text.split("[\r\n]+", 0)) {
      String line = Spelling.trim(raw.replaceFirst("^[> ]+", ""));
      inSignature |= line.equals(ListingLines.SIGNATURE);
      if (!inSignature
          && !line.isEmpty()
          && !line.equals(ListingLines.SIGNED)
          && !line.matches("(?s)#.*|Hash: .*")) {
        lines.add(line);
      }
      inSignature &= !line.equals(ListingLines.END);
    }
    return lines;
  }
}
