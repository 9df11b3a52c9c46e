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
import java.io.OutputStream;
import java.util.Map;

/** Writes a manifest in the one form that its release phrase is taken of. */
public final class CanonicalText {
  /** The largest manifest: some 600,000 entries. */
  public static final int MAX_BYTES = 256 << 20;

  static final String OPENING = "words-manifest: ";
  static final String INDENT = " ".repeat("words: ".length());

  private CanonicalText() {}

  /** Returns the key that opens an entry. */
  public static String key(Entry.Kind kind) {
    return kind == Entry.Kind.FILE ? "file" : kind == Entry.Kind.DIRECTORY ? "directory" : "name";
  }

  public static void write(Listing manifest, OutputStream out) throws IOException {
    StringBuilder text = opening(manifest.header());
    WordCodec words = manifest.header().wrapping();
    for (Item entry : manifest.items()) {
      out.write(append(text, entry, words).toString().getBytes(UTF_8));
      text.setLength(0);
    }
  }

  static StringBuilder opening(Header header) {
    StringBuilder text = new StringBuilder(OPENING).append(Header.VERSION).append('\n');
    for (Map.Entry<String, String> field : header.fields().entrySet()) {
      text.append(field.getKey()).append(": ").append(field.getValue()).append('\n');
    }
    return text;
  }

  /** Appends a blank line and an entry, given the header's codec that wraps. */
  static StringBuilder append(StringBuilder text, Item entry, WordCodec words) {
    text.append('\n').append(key(entry.kind())).append(": ").append(value(entry.name()));
    if (!entry.artifact().isEmpty()) {
      text.append("\nartifact: ").append(value(entry.artifact()));
    }
    if (entry.size() != Item.NO_SIZE) {
      text.append("\nsize: ").append(entry.size());
    }
    text.append("\ncid: ").append(entry.cid());
    return text.append("\nwords: ")
        .append(words.encode(entry.cid().toBytes()).replace("\n", "\n" + INDENT))
        .append('\n');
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
