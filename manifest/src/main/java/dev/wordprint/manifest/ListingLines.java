package dev.wordprint.manifest;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextFile;
import dev.wordprint.wordlists.text.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a manifest or a checksum file, without the armour of a clear signature. */
final class ListingLines {
  private static final String SIGNED = "-----BEGIN PGP SIGNED MESSAGE-----";
  private static final String SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
  private static final String END = "-----END PGP SIGNATURE-----";

  private final String name;
  private final TextLines lines;
  private boolean started;
  private boolean signed;
  private boolean ended;
  private @Nullable String peeked;

  /** The name is for messages. */
  ListingLines(String name, InputStream in) throws IOException {
    this.name = name;
    lines = new TextLines(in, Block.MAX_VALUE);
  }

  /** Makes something of the lines. */
  interface Parser<T> {
    T parse(ListingLines lines) throws IOException;
  }

  static <T> T read(Path file, Parser<T> parser) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > CanonicalText.MAX_BYTES) {
        throw tooLarge(file.toString());
      }
      return parser.parse(new ListingLines(file.toString(), in));
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  private static IllegalArgumentException tooLarge(String name) {
    return new IllegalArgumentException(
        Printable.escape(name)
            + ": is larger than the limit of 256 MiB; check that it is the manifest");
  }

  String name() {
    return name;
  }

  int number() {
    return lines.number();
  }

  /** Tells whether the text was clear-signed, as in section 7 of RFC 4880. */
  boolean isSigned() {
    return signed;
  }

  /** Returns the first line that is neither blank nor a comment, and leaves it to be read. */
  String peek() throws IOException {
    String line = next();
    while (line != null && (Spelling.trim(line).isEmpty() || Spelling.trim(line).startsWith("#"))) {
      line = next();
    }
    peeked = line;
    return line == null ? "" : line;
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
        throw Block.error(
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
      throw Block.error(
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
      throw Block.error(name, e.line(), started ? cause : "this is no manifest: " + cause);
    }
  }
}
