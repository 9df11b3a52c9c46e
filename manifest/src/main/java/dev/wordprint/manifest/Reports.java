package dev.wordprint.manifest;

import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a manifest for other programs and for people. Neither form is read back. */
final class Reports {
  private Reports() {}

  static void json(Manifest manifest, Writer out) throws IOException {
    out.write("{\n  \"version\": " + Header.VERSION);
    for (Map.Entry<String, String> field : manifest.header().fields().entrySet()) {
      out.write(",\n  " + field(field.getKey(), field.getValue()));
    }
    out.write(",\n  " + field("releasePhrase", manifest.releasePhrase()) + ",\n  \"entries\": [");
    String joint = "\n";
    for (Entry entry : manifest.entries()) {
      StringJoiner fields = new StringJoiner(",\n      ", "    {\n      ", "\n    }");
      fields.add(field("type", entry.kind().name().toLowerCase(Locale.ROOT)));
      fields.add(field("name", entry.name()));
      entry.artifact().ifPresent(artifact -> fields.add(field("artifact", artifact)));
      entry.size().ifPresent(size -> fields.add("\"size\": " + size));
      fields.add(field("cid", entry.cid().toString()));
      fields.add(field("words", manifest.codec().encode(entry.cid().toBytes())));
      out.write(joint + fields);
      joint = ",\n";
    }
    out.write("\n  ]\n}\n");
  }

  static String field(String key, String value) {
    return "\"" + key + "\": " + Quoted.literal(value, Printable::isHidden);
  }

  static void markdown(Manifest manifest, Writer out) throws IOException {
    out.write("Release phrase: `" + manifest.releasePhrase() + "`\n\n");
    out.write("| Name | Bytes | CID | Words |\n|---|--:|---|---|\n");
    for (Entry entry : manifest.entries()) {
      String size = entry.size().isPresent() ? Long.toString(entry.size().getAsLong()) : "";
      String words = String.join(" ", manifest.codec().encodeToList(entry.cid().toBytes()));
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
