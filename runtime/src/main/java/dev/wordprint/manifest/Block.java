package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header or one entry of a manifest's text: its keys, their values and their lines. */
final class Block {
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z][A-Za-z0-9_-]{0,63})[ \t]*:(.*)", Pattern.DOTALL);
  private static final Set<String> OPENERS = Set.of("words-manifest", "file", "directory", "name");
  private static final Set<String> KNOWN =
      Set.of("scheme", "wordlist", "profile", "hidden", "artifact", "size", "cid", "words");

  private record Field(int line, StringBuilder value) {}

  /** The key of the first line. */
  final String opener;

  private final String file;
  private final Map<String, Field> fields = new HashMap<>();

  private Block(String file, String opener) {
    this.file = file;
    this.opener = opener;
  }

  /** Cuts a text into blocks at their opening keys; blank lines mean nothing. */
  static void split(String file, String text, Consumer<Block> blocks) {
    Block block = null;
    Field open = null;
    int openIndent = 0;
    boolean inWords = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String raw = lines.next();
      String line = Spelling.trim(raw);
      int indent = line.isEmpty() ? 0 : raw.indexOf(line.charAt(0));
      number++;
      // A list's words may look like keys or comments, but are written under the first word.
      boolean aligned = inWords && indent == openIndent + Manifest.INDENT.length();
      Matcher key = KEY.matcher(line);
      if (line.isEmpty() || (line.startsWith("#") && !aligned)) {
        continue;
      }
      if (aligned || !key.matches()) {
        if (open == null || (!inWords && indent <= openIndent)) {
          throw notAField(file, number, line, block == null);
        }
        open.value().append('\n').append(line);
        continue;
      }
      String name = key.group(1).toLowerCase(Locale.ROOT);
      if (block == null || OPENERS.contains(name)) {
        if (block != null) {
          blocks.accept(block);
        }
        block = new Block(file, name);
      }
      open = block.add(name, new Field(number, new StringBuilder(Spelling.trim(key.group(2)))));
      openIndent = indent;
      inWords = name.equals("words");
    }
    if (block == null) {
      throw error(
          file,
          1,
          "the file is empty, so there is nothing to check; write or fetch the manifest again");
    }
    blocks.accept(block);
  }

  private static IllegalArgumentException notAField(
      String file, int number, String line, boolean first) {
    String rest =
        first ? ", so this is no words manifest; give the .words file" : "; restore the line";
    return error(file, number, Printable.quote(line) + " is not `key: value`" + rest);
  }

  private Field add(String key, Field field) {
    if ((key.equals(opener) || KNOWN.contains(key)) && fields.putIfAbsent(key, field) != null) {
      throw error(
          file,
          field.line(),
          "a second `"
              + key
              + "` in one block; restore the block's first line, or remove this one");
    }
    return field;
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  int line(String key) {
    return requireNonNull(fields.getOrDefault(key, fields.get(opener))).line();
  }

  /** Returns a value as the parser makes it, or throws with the line. */
  <T> T get(String key, Function<String, T> parser) {
    Field field = fields.get(key);
    if (field == null || field.value().isEmpty()) {
      throw error(
          key, "the block has no `" + key + "`, so the manifest is cut or damaged; fetch it again");
    }
    try {
      return parser.apply(field.value().toString());
    } catch (IllegalArgumentException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  IllegalArgumentException error(String key, String text) {
    return error(file, line(key), text);
  }

  static IllegalArgumentException error(String file, int line, String text) {
    return new IllegalArgumentException(Printable.escape(file) + ":" + line + ": " + text);
  }
}
