package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.Entry;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes a manifest in the one form that its release phrase is taken of. */
public final class CanonicalText {
  /** The largest manifest: some 600,000 entries. */
  public static final int MAX_BYTES = 256 << 20;

  private static final String OPENING = "words-manifest: ";
  static final String INDENT = " ".repeat("words: ".length());

  private static final int PIECE = 16 << 10;

  private CanonicalText() {}

  /** Returns the key that opens an entry. */
  public static String key(Entry.Kind kind) {
    return kind == Entry.Kind.FILE ? "file" : kind == Entry.Kind.DIRECTORY ? "directory" : "name";
  }

  public static void write(Listing manifest, OutputStream out) throws IOException {
    StringBuilder text = opening(manifest.header());
    WordCodec words = manifest.header().wrapping();
    for (Entry entry : manifest.entries()) {
      if (append(text, entry, words).length() >= PIECE) {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
      }
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static StringBuilder opening(Header header) {
    StringBuilder text = new StringBuilder(OPENING).append(Header.VERSION).append('\n');
    for (Map.Entry<String, String> field : header.fields().entrySet()) {
      text.append(field.getKey()).append(": ").append(field.getValue()).append('\n');
    }
    return text;
  }

  /** Appends a blank line and an entry, given the header's codec that wraps. */
  private static StringBuilder append(StringBuilder text, Entry entry, WordCodec words) {
    text.append('\n').append(key(entry.kind())).append(": ").append(value(entry.name()));
    if (entry.artifact().isPresent()) {
      text.append("\nartifact: ").append(value(entry.artifact().get()));
    }
    if (entry.size().isPresent()) {
      text.append("\nsize: ").append(entry.size().getAsLong());
    }
    text.append("\ncid: ").append(entry.cid());
    return text.append("\nwords: ")
        .append(words.encode(entry.cid().toBytes()).replace("\n", "\n" + INDENT))
        .append('\n');
  }

  /** Tells whether a stream starts as a canonical text, the only form that a release CID is of. */
  public static boolean opens(InputStream in) throws IOException {
    byte[] opening = OPENING.getBytes(UTF_8);
    return Arrays.equals(in.readNBytes(opening.length), opening);
  }

  /**
   * Tells whether a stream has the form of a canonical text throughout its head, or starts as one
   * of a later version may. If that cannot be read, it is a release all the same, and no plain
   * text.
   */
  public static boolean hasForm(InputStream in) throws IOException {
    List<String> lines = List.of(new String(in.readNBytes(64 << 10), UTF_8).split("\n", -1));
    if (lines.size() < 3 || !lines.get(0).matches(OPENING + "\\d+")) {
      return false;
    }
    boolean isOwnVersion = lines.get(0).equals(OPENING + Header.VERSION);
    return lines.subList(1, isOwnVersion ? lines.size() - 1 : 2).stream()
            .allMatch(line -> line.matches("(?s)[a-z][a-z0-9-]*: .+|" + INDENT + ".+|"))
        && !lines.get(1).isEmpty();
  }

  /** Returns the root of the text as a file, and hands on its blocks. */
  public static Link hash(Listing manifest, Blocks blocks) throws IOException {
    ContentHasher hasher = new ContentHasher(TreeLayout.of(Profile.UNIXFS_V1_2025), blocks);
    write(manifest, hasher);
    return hasher.finish();
  }

  /**
   * The characters that a value has as escapes. They are spelled out, because the canonical text
   * must not change with a JDK's Unicode tables.
   */
  private static boolean isControl(int c) {
    return c < ' ' || (c >= 0x7F && c <= 0x9F) || c == 0x2028 || c == 0x2029;
  }

  private static String value(String text) {
    boolean plain = Spelling.trim(text).length() == text.length();
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) != '"' && !isControl(text.charAt(i));
    }
    return plain ? text : Quoted.literal(text, CanonicalText::isControl);
  }
}
