package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import java.util.StringJoiner;

/** The forms in which a manifest is written. Only {@link #WORDS} is read back. */
public enum Format {
  WORDS(""),
  JSON(".json"),
  MARKDOWN(".md");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  public static Format named(String name) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name.strip())) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        Printable.quote(name) + " is not a format; choose words, json or markdown");
  }

  /** Returns what this format adds to the manifest's file name. */
  public String suffix() {
    return suffix;
  }

  public byte[] render(Manifest manifest) {
    String text =
        switch (this) {
          case WORDS -> manifest.text();
          case JSON -> json(manifest);
          case MARKDOWN -> markdown(manifest);
        };
    byte[] bytes = text.getBytes(UTF_8);
    if (this == WORDS && bytes.length > Manifest.MAX_BYTES) {
      throw new IllegalArgumentException(
          "the manifest would pass the limit of 256 MiB; list directories instead of their files");
    }
    return bytes;
  }

  private static String json(Manifest manifest) {
    StringJoiner entries = new StringJoiner(",\n", "[\n", "\n  ]");
    for (Entry entry : manifest.entries()) {
      StringJoiner fields = new StringJoiner(",\n      ", "    {\n      ", "\n    }");
      fields.add(field("type", entry.kind() == Entry.Kind.NAME ? "cid" : entry.kind().key()));
      fields.add(field("name", entry.name()));
      if (!entry.artifact().isEmpty()) {
        fields.add(field("artifact", entry.artifact()));
      }
      if (entry.kind() == Entry.Kind.FILE) {
        fields.add("\"size\": " + entry.size());
      }
      fields.add(field("cid", entry.cid().toString()));
      fields.add(field("words", manifest.codec().encode(entry.cid().toBytes())));
      entries.add(fields.toString());
    }
    StringJoiner fields = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
    fields.add("\"version\": " + Manifest.VERSION);
    manifest.header().forEach((key, value) -> fields.add(field(key, value)));
    return fields
        .add(field("releasePhrase", manifest.releasePhrase()))
        .add("\"entries\": " + entries)
        .toString();
  }

  private static String field(String key, String value) {
    return "\"" + key + "\": " + Quoted.literal(value, Printable::isHidden);
  }

  private static String markdown(Manifest manifest) {
    StringBuilder out = new StringBuilder("Release phrase: `" + manifest.releasePhrase() + "`\n\n");
    out.append("| Name | Bytes | CID | Words |\n|---|--:|---|---|\n");
    for (Entry entry : manifest.entries()) {
      out.append("| ").append(cell(entry.name()));
      out.append(" | ").append(entry.kind() == Entry.Kind.FILE ? Long.toString(entry.size()) : "");
      out.append(" | `").append(entry.cid());
      out.append("` | ").append(cell(String.join(" ", manifest.words(entry.cid())))).append(" |\n");
    }
    return out.toString();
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
