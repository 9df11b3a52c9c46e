package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.FileNames;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an entry may be called. Writing, verifying and fetching keep to the same rule. */
public final class EntryNames {
  private EntryNames() {}

  /** Tells whether a name could lead out of a directory, here or on Windows. */
  public static boolean escapes(String name) {
    String path = name.replace('\\', '/');
    boolean hasDrive =
        path.startsWith(":/", 1) && path.charAt(0) < 0x80 && Character.isLetter(path.charAt(0));
    return path.startsWith("/")
        || hasDrive
        || (path.contains("..") && ("/" + path + "/").contains("/../"));
  }

  /** Returns the one spelling of the path that a name means: {@code ./a//b/} is {@code a/b}. */
  public static String normal(String name) {
    for (int start = 0, end = 0; end < name.length(); start = end + 1) {
      end = name.indexOf('/', start);
      end = end < 0 ? name.length() : end;
      if (end == start || (end == start + 1 && name.charAt(start) == '.')) {
        return String.join("/", parts(name));
      }
    }
    return name;
  }

  /** Returns the names on the way to an entry. */
  public static List<String> parts(String name) {
    List<String> parts = new ArrayList<>();
    for (String part : name.split("/", 0)) {
      if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Returns the folders of a name, with their last slash. */
  public static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /**
   * Returns the names that a release page may have given a file. GitHub drops accents, writes a dot
   * for each run of other special characters, and allows none at either end. Its upload API also
   * takes {@code +} for a space. Other hosts replace only the spaces.
   */
  public static Set<String> asAssets(String name) {
    // No host keeps so long a name, and sorting its marks would take quadratic time.
    if (name.length() > 1024 || isPlain(name)) {
      return Set.of();
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    Set<String> names = new LinkedHashSet<>();
    for (String special : List.of("[^\\w+@-]+", "[^\\w-]+")) {
      names.add(
          plain.replaceAll(special, ".").replaceFirst("\\.$", "").replaceFirst("^\\.", "default."));
    }
    names.add(name.replaceAll("[^\\w+@-]", ".").replaceFirst("^\\.", "default."));
    names.addAll(List.of(name.replace(' ', '_'), name.replace(' ', '-')));
    names.removeAll(List.of(name, ""));
    return names;
  }

  /** Tells whether a name has only what every host keeps. */
  public static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!isAlphanumeric(c) && c != '.' && c != '-' && c != '_') {
        return false;
      }
    }
    return !name.startsWith(".") && !name.endsWith(".") && !name.contains("..");
  }

  /**
   * Returns a file's name without the number that a browser gives a second download, as in {@code
   * app (1).jar}, {@code app(1).tar.gz} and {@code app.tar (1).gz}.
   */
  public static String unnumbered(String name) {
    return name.indexOf(')') < 0
        ? name
        : name.replaceFirst("(?s)(?<=.) ?\\(\\d{1,4}\\)(?=(\\.[^.()]*){0,3}$)", "");
  }

  /**
   * Returns what is left of a file's name whatever befell it on its way: another Unicode form or
   * letter case, a browser's number, curl's escapes, or a release page's punctuation.
   */
  public static String key(String name) {
    String plain = name;
    for (String earlier = ""; !plain.equals(earlier); plain = unnumbered(plain)) {
      earlier = plain;
    }
    String folded = Spelling.folded(plain.indexOf('%') < 0 ? plain : unescaped(plain));
    char[] key = folded.toCharArray();
    int length = 0;
    for (char c : key) {
      if (c >= 0x80 || isAlphanumeric(c)) {
        key[length++] = c;
      } else if (length == 0 || key[length - 1] != '.') {
        key[length++] = '.';
      }
    }
    return new String(key, 0, length);
  }

  private static boolean isAlphanumeric(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9');
  }

  private static String unescaped(String name) {
    try {
      return new URI("/" + name).getPath().substring(1);
    } catch (URISyntaxException noEscape) {
      return name;
    }
  }

  public static void require(String name) {
    if (name.isEmpty()
        || escapes(name)
        || name.indexOf(0) >= 0
        || !UTF_8.newEncoder().canEncode(name)) {
      throw new BadInputException(
          Printable.quote(name)
              + " cannot name an entry, since verify refuses a name that is empty, absolute or has"
              + " `..`, also between backslashes; rename it");
    }
  }

  /** Names a path from the first of the directories that holds it, or else by its file name. */
  public static String of(Path path, Path... directories) throws IOException {
    Path absolute = FileNames.absolute(path);
    if (absolute.getFileName() == null) {
      throw new BadInputException(
          "the root directory has no name to list it under; give what is in it");
    }
    for (Path directory : directories) {
      Path above = FileNames.absolute(directory);
      if (absolute.startsWith(above) && !absolute.equals(above)) {
        return FileNames.relative(above, absolute);
      }
    }
    return FileNames.nameOf(absolute);
  }
}
