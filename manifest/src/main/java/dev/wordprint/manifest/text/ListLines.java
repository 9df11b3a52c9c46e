package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextLines;
import dev.wordprint.wordlists.text.TextReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a manifest or a checksum file, without the armour of a clear signature (RFC 4880,
 * section 7).
 */
final class ListLines {
  /** The largest checksum file. */
  static final int MAX_SUMS = 64 << 20;

  static final String SIGNED = "-----BEGIN PGP SIGNED MESSAGE-----";
  private static final String UNSIGNED_END = "-----END PGP SIGNED MESSAGE-----";
  private static final String SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
  private static final String END = "-----END PGP SIGNATURE-----";

  private final String name;
  private final @Nullable Content file;
  private final TextLines lines;
  private boolean isManifest;
  private boolean started;
  private boolean signed;
  private boolean ended;

  /** The first line with content and the last comment above it, while they are yet to be read. */
  private final Deque<String> peeked = new ArrayDeque<>();

  /** The name is for messages. */
  ListLines(String name, @Nullable Content file, InputStream in) throws IOException {
    this.name = name;
    this.file = file;
    lines = new TextLines(in, Stanza.MAX_VALUE);
  }

  String name() {
    return name;
  }

  int number() {
    return lines.number();
  }

  /** Says where the text came from, once all of it is read. */
  Listing.Origin origin(Map<String, Disagreement> disagreements, List<Listing.Title> titles) {
    return new Listing.Origin(name, file, signed, disagreements, titles);
  }

  /** Tells whether the text is for the manifest's parser, which also knows what to say of none. */
  boolean opensManifest() throws IOException {
    String first = Spelling.trim(peek());
    String key = "words-manifest";
    isManifest =
        first.isEmpty()
            || (first.regionMatches(true, 0, key, 0, key.length())
                && first.substring(key.length()).stripLeading().startsWith(":"));
    return isManifest;
  }

  void expectManifest() {
    isManifest = true;
  }

  /** Returns the first line that is neither blank nor a comment, and leaves it to be read. */
  String peek() throws IOException {
    String comment = "";
    while (peeked.isEmpty()) {
      String line = next();
      if (line == null) {
        return "";
      }
      String text = Spelling.trim(line);
      if (text.startsWith("#")) {
        comment = line;
      } else if (text.matches("(?s)<[!?a-zA-Z].*")) {
        throw new BadInputException(
            Printable.escape(name)
                + " is no manifest or checksum file but a web page, such as a server sends for an"
                + " error or a login; download the file again");
      } else if (!text.isEmpty()) {
        peeked.add(comment);
        peeked.add(line);
      }
    }
    return peeked.getLast();
  }

  @Nullable String next() throws IOException {
    String line = !peeked.isEmpty() || ended ? null : raw();
    if (line == null) {
      return peeked.poll();
    }
    if (!started && !line.isBlank()) {
      started = true;
      signed = line.strip().equals(SIGNED);
      while (signed
          && line.matches("\\s*(" + SIGNED + "|Hash: [\\w, -]{1,60}|NotDashEscaped: .*)\\s*")) {
        line = requireNonNull(raw());
      }
    }
    if (signed && (line.strip().equals(SIGNATURE) || line.strip().equals(UNSIGNED_END))) {
      skipSignature(line);
      return null;
    }
    return signed && line.startsWith("- ") ? line.substring(2) : line;
  }

  private void skipSignature(String opening) throws IOException {
    for (String line = opening; !line.strip().equals(END) && !line.strip().equals(UNSIGNED_END); ) {
      line = requireNonNull(raw());
    }
    ended = true;
    for (String line = raw(); line != null; line = raw()) {
      if (!line.isBlank()) {
        throw Stanza.error(
            name, number(), "text follows the signature, which does not cover it; remove it");
      }
    }
  }

  /** Returns null at the end, which must not come within the armour. */
  private @Nullable String raw() throws IOException {
    String line;
    try {
      line = lines.next();
    } catch (TextReader.NotText e) {
      String cause = String.valueOf(e.getMessage());
      throw Stanza.error(name, number() + 1, started ? cause : "this is no manifest: " + cause);
    }
    requireWithinLimit(lines.bytesRead());
    if (line == null && signed && !ended) {
      throw Stanza.error(
          name,
          number(),
          "the signed message has no whole signature, so the file is cut; fetch it again");
    }
    return line;
  }

  void requireWithinLimit(long bytes) {
    if (bytes > (isManifest ? CanonicalText.MAX_BYTES : MAX_SUMS)) {
      throw new BadInputException(
          Printable.escape(name)
              + ": is larger than the limit of "
              + (isManifest
                  ? "256 MiB; check that it is the manifest"
                  : "64 MiB; check that it is the checksum file"));
    }
  }
}
