package dev.wordprint.manifest.text;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextFile;
import dev.wordprint.wordlists.text.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a manifest or a checksum file, without the armour of a clear signature (RFC 4880,
 * section 7).
 */
final class ListingLines {
  static final String SIGNED = "-----BEGIN PGP SIGNED MESSAGE-----";
  static final String SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
  static final String END = "-----END PGP SIGNATURE-----";

  /** Says that the bytes are no text in Unicode. */
  static final class NoText extends BadInputException {
    private static final long serialVersionUID = 1;

    NoText(BadInputException placed) {
      super(String.valueOf(placed.getMessage()));
    }
  }

  private final String name;
  private final @Nullable Path file;
  private final TextLines lines;
  private boolean started;
  private boolean signed;
  private boolean ended;
  private @Nullable String peeked;

  /** The name is for messages. */
  ListingLines(String name, @Nullable Path file, InputStream in) throws IOException {
    this.name = name;
    this.file = file;
    lines = new TextLines(in, Stanza.MAX_VALUE);
  }

  static BadInputException tooLarge(String name) {
    return new BadInputException(
        Printable.escape(name)
            + ": is larger than the limit of 256 MiB; check that it is the manifest");
  }

  /** Returns the lines of the same file, from other bytes. */
  ListingLines again(byte[] bytes) throws IOException {
    return new ListingLines(name, file, new ByteArrayInputStream(bytes));
  }

  String name() {
    return name;
  }

  int number() {
    return lines.number();
  }

  /** Says where the text came from, once all of it is read. */
  Listing.Origin origin(Map<String, Disagreement> disagreements, List<String> notes) {
    return new Listing.Origin(name, file, signed, disagreements, notes);
  }

  /** Returns the first line that is neither blank nor a comment, and leaves it to be read. */
  String peek() throws IOException {
    peeked = nextWithContent();
    return peeked == null ? "" : peeked;
  }

  /** Returns the next line that is neither blank nor a comment, or null. */
  @Nullable String nextWithContent() throws IOException {
    String line = next();
    while (line != null && (Spelling.trim(line).isEmpty() || Spelling.trim(line).startsWith("#"))) {
      line = next();
    }
    return line;
  }

  @Nullable String next() throws IOException {
    String line = peeked != null || ended ? peeked : raw();
    if (peeked != null || line == null) {
      peeked = null;
      return line;
    }
    if (!started && !line.isBlank()) {
      started = true;
      signed = line.strip().equals(SIGNED);
      if (signed) {
        skipTo("");
        return next();
      }
    }
    if (signed && line.strip().equals(SIGNATURE)) {
      skipSignature();
      return null;
    }
    return signed && line.startsWith("- ") ? line.substring(2) : line;
  }

  private void skipSignature() throws IOException {
    skipTo(END);
    ended = true;
    for (String line = lineOrEnd(); line != null; line = lineOrEnd()) {
      if (!line.isBlank()) {
        throw Stanza.error(
            name, number(), "text follows the signature, which does not cover it; remove it");
      }
    }
  }

  private void skipTo(String wanted) throws IOException {
    String line = raw();
    while (line != null && !line.strip().equals(wanted)) {
      line = raw();
    }
  }

  private @Nullable String raw() throws IOException {
    String line = lineOrEnd();
    if (line == null && signed) {
      throw Stanza.error(
          name,
          number(),
          "the signed message has no whole signature, so the file is cut; fetch it again");
    }
    return line;
  }

  private @Nullable String lineOrEnd() throws IOException {
    try {
      String line = lines.next();
      if (lines.bytesRead() > CanonicalText.MAX_BYTES) {
        throw tooLarge(name);
      }
      return line;
    } catch (TextFile.Undecodable e) {
      String cause = String.valueOf(e.getMessage());
      throw new NoText(
          Stanza.error(name, e.line(), started ? cause : "this is no manifest: " + cause));
    }
  }
}
