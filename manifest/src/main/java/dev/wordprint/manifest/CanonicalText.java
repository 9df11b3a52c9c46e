package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Writes a manifest in the one form that its release phrase is taken of. */
final class CanonicalText {
  /** The largest manifest: some 600,000 entries. */
  static final int MAX_BYTES = 256 << 20;

  static final String INDENT = " ".repeat("words: ".length());

  private CanonicalText() {}

  /** Returns the key that opens an entry. */
  static String key(Entry.Kind kind) {
    return kind == Entry.Kind.FILE ? "file" : kind == Entry.Kind.DIRECTORY ? "directory" : "name";
  }

  static void write(Header header, List<Entry> entries, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder("words-manifest: ").append(Header.VERSION).append('\n');
    for (Map.Entry<String, String> field : header.fields().entrySet()) {
      text.append(field.getKey()).append(": ").append(field.getValue()).append('\n');
    }
    WordCodec words = header.wrapping();
    for (Entry entry : entries) {
      text.append('\n').append(key(entry.kind())).append(": ").append(value(entry.name()));
      if (entry.artifact().isPresent()) {
        text.append("\nartifact: ").append(value(entry.artifact().get()));
      }
      if (entry.size().isPresent()) {
        text.append("\nsize: ").append(entry.size().getAsLong());
      }
      text.append("\ncid: ").append(entry.cid());
      text.append("\nwords: ")
          .append(words.encode(entry.cid().toBytes()).replace("\n", "\n" + INDENT));
      out.write(text.append('\n').toString().getBytes(UTF_8));
      text.setLength(0);
    }
  }

  /** Returns the root of the text as a file, and hands on its blocks. */
  static Link hash(Header header, List<Entry> entries, Blocks blocks) throws IOException {
    ContentHasher hasher = new ContentHasher(TreeLayout.of(Profile.UNIXFS_V1_2025), blocks);
    write(header, entries, hasher);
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
