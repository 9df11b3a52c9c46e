package dev.wordprint.manifest.text;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The header or one entry of a manifest's text: its keys, their values and their lines. */
final class Stanza {
  /** Enough for the longest CID in the longest words. */
  static final int MAX_VALUE = 2 << 20;

  private static final int MAX_KEY = 64;

  /** The keys that mean something. The first few open a stanza. */
  private static final String[] KEYS = {
    "file",
    "directory",
    "name",
    "words-manifest",
    "size",
    "cid",
    "words",
    "artifact",
    "scheme",
    "wordlist",
    "profile",
    "hidden",
    "dependencies"
  };

  private static final int OPENERS = 4;

  /** The index of every other key. */
  private static final int UNKNOWN = KEYS.length;

  private static final Map<String, Integer> INDICES = new HashMap<>();

  static {
    for (String key : KEYS) {
      INDICES.put(key, INDICES.size());
    }
  }

  private static final int WORDS = indexOf("words");

  /** The key of the first line. */
  final String opener;

  private final String file;
  private final int firstLine;
  private final @Nullable String[] values = new String[UNKNOWN + 1];
  private final int[] lines = new int[UNKNOWN + 1];

  private Stanza(String file, String opener, int firstLine) {
    this.file = file;
    this.opener = opener;
    this.firstLine = firstLine;
  }

  /** Reads a text line by line. A value ends where the next key starts. */
  private static final class Splitter {
    private final String file;
    private final Consumer<Stanza> stanzas;
    private final StringBuilder value = new StringBuilder();
    private @Nullable Stanza stanza;
    private int key;
    private int keyIndent;

    Splitter(String file, Consumer<Stanza> stanzas) {
      this.file = file;
      this.stanzas = stanzas;
    }

    void take(String raw, int number) {
      String line = Spelling.trim(raw);
      int indent = line.isEmpty() ? 0 : raw.indexOf(line.charAt(0));
      // A list's words may look like keys or comments, but are written under the first word.
      boolean aligned = key == WORDS && indent == keyIndent + CanonicalText.INDENT.length();
      if (line.isEmpty() || (line.charAt(0) == '#' && !aligned)) {
        return;
      }
      int colon = aligned ? -1 : endOfKey(line);
      if (colon >= 0) {
        open(line.substring(0, colon), number);
        keyIndent = indent;
        value.append(Spelling.trim(line.substring(colon + 1)));
      } else if (stanza == null || (key != WORDS && indent <= keyIndent)) {
        throw notAField(file, number, line, stanza == null);
      } else if (value.append('\n').append(line).length() > MAX_VALUE) {
        throw error(
            file,
            stanza.lines[key],
            "the value is longer than the limit of " + MAX_VALUE + " characters; check the file");
      }
    }

    private void open(String written, int number) {
      int next = indexOf(written);
      String name = next != UNKNOWN ? KEYS[next] : written.strip().toLowerCase(Locale.ROOT);
      next = next != UNKNOWN ? next : indexOf(name);
      endValue(next < OPENERS);
      Stanza open = stanza == null || next < OPENERS ? new Stanza(file, name, number) : stanza;
      if (next != UNKNOWN && open.lines[next] > 0) {
        throw error(
            file,
            number,
            "a second `"
                + name
                + "` in one block; restore the block's first line, or remove this one");
      }
      open.lines[next] = number;
      stanza = open;
      key = next;
    }

    void endValue(boolean endsStanza) {
      if (stanza != null) {
        stanza.values[key] = value.toString();
        value.setLength(0);
        if (endsStanza) {
          stanzas.accept(stanza);
        }
      }
    }
  }

  /** Cuts a text into stanzas at their opening keys; blank lines mean nothing. */
  static void split(ListLines lines, Consumer<Stanza> stanzas) throws IOException {
    Splitter splitter = new Splitter(lines.name(), stanzas);
    for (String line = lines.next(); line != null; line = lines.next()) {
      splitter.take(line, lines.number());
    }
    if (splitter.stanza == null) {
      throw error(
          lines.name(),
          1,
          "the file is empty, so there is nothing to check; write or fetch the manifest again");
    }
    splitter.endValue(true);
  }

  private static int indexOf(String key) {
    return INDICES.getOrDefault(key, UNKNOWN);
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

  boolean has(String key) {
    return lines[indexOf(key)] > 0;
  }

  int line(String key) {
    return has(key) && !key.equals(opener) ? lines[indexOf(key)] : firstLine;
  }

  String get(String key) {
    String value = values[indexOf(key)];
    if (value == null || value.isEmpty()) {
      throw error(
          key, "the block has no `" + key + "`, so the manifest is cut or damaged; fetch it again");
    }
    return value;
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
