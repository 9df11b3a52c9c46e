package dev.wordprint.manifest.text;

import dev.wordprint.CidWords;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.text.Json;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.ClosedFileSystemException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a manifest for other programs and for people. Neither form is read back. */
public final class Reports {
  private static final String TABLE = "| Name | Bytes | CID | Words |\n|---|--:|---|---|\n";

  private Reports() {}

  /** Tells whether the start of a file is that of one of these forms. */
  public static boolean opens(byte[] head) {
    return Pattern.compile(
            "\\{\\s*\"version\": ?\\d+,\\s*\"scheme\":[^\\[]*\"releasePhrase\":|Release phrase:"
                + " `[a-z-]+`\\s+\\| Name \\|")
        .matcher(new String(head, StandardCharsets.UTF_8))
        .lookingAt();
  }

  public static void json(Listing manifest, FileDigests digests, Writer out) throws IOException {
    Map<Entry, String> sums = knownSums(manifest, digests);
    Json json = new Json().with("version", Header.VERSION);
    manifest.header().fields().forEach(json::with);
    Iterable<Json> entries =
        () ->
            manifest.entries().stream()
                .map(entry -> json(entry, manifest.header(), sums))
                .iterator();
    json.with("releasePhrase", phrase(manifest)).with("entries", entries).write(out, 3);
    out.write('\n');
  }

  /**
   * A manifest can be written as JSON without its files, so a sum that cannot be had is left out.
   */
  private static Map<Entry, String> knownSums(Listing manifest, FileDigests digests)
      throws InterruptedIOException {
    Map<Entry, String> sums = new HashMap<>();
    for (Entry entry : manifest.entries()) {
      try {
        if (entry.kind() == Entry.Kind.FILE) {
          digests.sha256(entry).ifPresent(sum -> sums.put(entry, sum));
        }
      } catch (InterruptedIOException e) {
        throw e;
      } catch (IOException | ClosedFileSystemException goneOrChanged) {
        // Its CID and words still say what it was.
      }
    }
    return sums;
  }

  private static Json json(Entry entry, Header header, Map<Entry, String> sums) {
    Json json = new Json().with("type", entry.kind()).with("name", entry.name());
    if (entry.artifact().isPresent()) {
      json.with("artifact", entry.artifact().get());
    }
    if (entry.size().isPresent()) {
      json.with("size", entry.size().getAsLong());
    }
    String sum = sums.get(entry);
    if (sum != null) {
      json.with("sha256", sum);
    }
    return json.with("cid", entry.cid().toString())
        .with("words", header.codec().encode(entry.cid().toBytes()));
  }

  private static String phrase(Listing manifest) {
    return CidWords.english().encode(manifest.releaseCid());
  }

  public static void markdown(Listing manifest, Writer out) throws IOException {
    out.write("Release phrase: `" + phrase(manifest) + "`\n\n" + TABLE);
    for (Entry entry : manifest.entries()) {
      String size = entry.size().isEmpty() ? "" : Long.toString(entry.size().getAsLong());
      String words =
          String.join(" ", manifest.header().codec().encodeToList(entry.cid().toBytes()));
      out.write(
          "| "
              + cell(entry.name())
              + " | "
              + size
              + " | `"
              + entry.cid()
              + "` | "
              + cell(words)
              + " |\n");
    }
  }

  /**
   * Returns a code span, where nothing becomes a link, a mention or markup. A table reads its pipes
   * first, and parsers differ on a backslash before one, so such text is set in HTML.
   */
  private static String cell(String text) {
    String shown = Printable.escape(text);
    if (shown.chars().noneMatch(c -> "`|\\".indexOf(c) >= 0) && shown.strip().equals(shown)) {
      return "`" + shown + "`";
    }
    StringBuilder html = new StringBuilder("<code>");
    shown
        .codePoints()
        .forEach(
            c ->
                html.append(Character.isLetterOrDigit(c) ? Character.toString(c) : "&#" + c + ";"));
    return html.append("</code>").toString();
  }
}
