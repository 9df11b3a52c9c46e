package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodec;
import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a manifest says, apart from how its file is encoded and wrapped.
 *
 * @param hidden whether directory CIDs include the entries whose names start with a dot
 */
public record Manifest(WordCodec codec, Profile profile, boolean hidden, List<Entry> entries) {
  public static final int VERSION = 1;

  /** The largest manifest: some 600,000 entries. */
  public static final int MAX_BYTES = 256 << 20;

  static final int WORDS_PER_LINE = 9;
  static final String INDENT = " ".repeat("words: ".length());

  public Manifest {
    entries =
        entries.stream()
            .sorted(
                Comparator.comparing(
                    entry -> entry.name().getBytes(UTF_8), Arrays::compareUnsigned))
            .toList();
  }

  /** Returns the words of a CID in this manifest's scheme. */
  public List<String> words(Cid cid) {
    return codec.encodeToList(cid.toBytes());
  }

  /** Returns those words in the lines of a manifest. */
  public String wrappedWords(Cid cid) {
    return codec.withSeparator(" ").withWordsPerLine(WORDS_PER_LINE).encode(cid.toBytes());
  }

  /** Returns the canonical text. */
  public String text() {
    StringBuilder out = new StringBuilder();
    out.append("words-manifest: ").append(VERSION).append('\n');
    header().forEach((key, value) -> out.append(key).append(": ").append(value).append('\n'));

    for (Entry entry : entries) {
      out.append('\n')
          .append(entry.kind().key())
          .append(": ")
          .append(value(entry.name()))
          .append('\n');
      if (!entry.artifact().isEmpty()) {
        out.append("artifact: ").append(value(entry.artifact())).append('\n');
      }
      if (entry.kind() == Entry.Kind.FILE) {
        out.append("size: ").append(entry.size()).append('\n');
      }
      out.append("cid: ").append(entry.cid()).append('\n');
      out.append("words: ")
          .append(wrappedWords(entry.cid()).replace("\n", "\n" + INDENT))
          .append('\n');
    }
    return out.toString();
  }

  /** Returns the CID of the canonical text, which the release phrase spells. */
  public Cid releaseCid() {
    try {
      return UnixFs.of(Profile.UNIXFS_V1_2025)
          .cid(new ByteArrayInputStream(text().getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String releasePhrase() {
    return CidWords.english().encode(releaseCid());
  }

  /** Returns the header's keys and values after the version, in order. */
  Map<String, String> header() {
    Map<String, String> header = new LinkedHashMap<>();
    header.put("scheme", codec.scheme());
    codec.wordlist().ifPresent(table -> header.put("wordlist", Bundled.nameOf(table)));
    header.put("profile", profile.toString());
    if (hidden) {
      header.put("hidden", "included");
    }
    return header;
  }

  /**
   * The characters that a value has as escapes. They are spelled out, because the canonical text
   * must not change with a JDK's Unicode tables.
   */
  static boolean isControl(int c) {
    return c < ' ' || (c >= 0x7F && c <= 0x9F) || c == 0x2028 || c == 0x2029;
  }

  private static String value(String text) {
    boolean plain =
        Spelling.trim(text).equals(text) && text.chars().noneMatch(c -> c == '"' || isControl(c));
    return plain ? text : Quoted.literal(text, Manifest::isControl);
  }
}
