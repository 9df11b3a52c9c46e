package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The header or one entry of a manifest's text: its keys, their values and their lines. */
final class Stanza {
  /** Enough for the longest CID in the longest words. */
  static final int MAX_VALUE = 2 << 20;

  private static final int MAX_KEY = 64;
  private static final Set<String> OPENERS = Set.of("words-manifest", "file", "directory", "name");
  private static final Set<String> KNOWN =
      Set.of(
          "scheme",
          "wordlist",
          "profile",
          "hidden",
          "dependencies",
          "artifact",
          "size",
          "cid",
          "words");

  private record Field(int line, StringBuilder value) {
    void extend(String file, String more) {
      if (value.append('\n').append(more).length() > MAX_VALUE) {
        throw error(
            file,
            line,
            "the value is longer than the limit of " + MAX_VALUE + " characters; check the file");
      }
    }
  }

  /** The key of the first line. */
  final String opener;

  private final String file;
  private final Map<String, Field> fields = new HashMap<>();

  private Stanza(String file, String opener) {
    this.file = file;
    this.opener = opener;
  }

  /** Cuts a text into stanzas at their opening keys; blank lines mean nothing. */
  static void split(ListingLines lines, Consumer<Stanza> stanzas) throws IOException {
    String file = lines.name();
    Stanza stanza = null;
    Field open = null;
    int openIndent = 0;
    boolean inWords = false;
    for (String raw = lines.next(); raw != null; raw = lines.next()) {
      String line = Spelling.trim(raw);
      int indent = line.isEmpty() ? 0 : raw.indexOf(line.charAt(0));
      int number = lines.number();
      // A list's words may look like keys or comments, but are written under the first word.
      boolean aligned = inWords && indent == openIndent + CanonicalText.INDENT.length();
      if (line.isEmpty() || (line.startsWith("#") && !aligned)) {
        continue;
      }
      int colon = aligned ? -1 : endOfKey(line);
      if (colon < 0) {
        if (open == null || (!inWords && indent <= openIndent)) {
          throw notAField(file, number, line, stanza == null);
        }
        open.extend(file, line);
        continue;
      }
      String name = line.substring(0, colon).strip().toLowerCase(Locale.ROOT);
      if (stanza == null || OPENERS.contains(name)) {
        if (stanza != null) {
          stanzas.accept(stanza);
        }
        stanza = new Stanza(file, name);
      }
      open =
          stanza.add(
              name, new Field(number, new StringBuilder(Spelling.trim(line.substring(colon + 1)))));
      openIndent = indent;
      inWords = name.equals("words");
    }
    if (stanza == null) {
      throw error(
          file,
          1,
          "the file is empty, so there is nothing to check; write or fetch the manifest again");
    }
    stanzas.accept(stanza);
  }

  /** Returns the index of the colon that follows a key at the start of a line, or -1. */
  private static int endOfKey(String line) {
    int end = 0;
    while (end < Math.min(line.length(), MAX_KEY) && isKeyCharacter(line.charAt(end), end == 0)) {
      end++;
    }
    int colon = end;
    while (colon < line.length() && (line.charAt(colon) == ' ' || line.charAt(colon) == '\t')) {
      colon++;
    }
    return end > 0 && line.startsWith(":", colon) ? colon : -1;
  }

  private static boolean isKeyCharacter(char c, boolean first) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')
        || (!first && ((c >= '0' && c <= '9') || c == '_' || c == '-'));
  }

  private static BadInputException notAField(String file, int number, String line, boolean first) {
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

  String get(String key) {
    Field field = fields.get(key);
    if (field == null || field.value().isEmpty()) {
      throw error(
          key, "the block has no `" + key + "`, so the manifest is cut or damaged; fetch it again");
    }
    return field.value().toString();
  }

  /** Returns a value as the parser makes it, or throws with the line. */
  <T> T get(String key, Function<String, T> parser) {
    String value = get(key);
    try {
      return parser.apply(value);
    } catch (BadInputException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  BadInputException error(String key, String text) {
    return error(file, line(key), text);
  }

  static BadInputException error(String file, int line, String text) {
    return new BadInputException(Printable.escape(file) + ":" + line + ": " + text);
  }
}
