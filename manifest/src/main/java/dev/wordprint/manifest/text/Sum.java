package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A checksum as it is written, and the grammar of a line that has one:
 *
 * <pre>
 * line = [HASH gap] SUM [gap NAME]     sha256sum, Get-FileHash, sha256:SUM, MD5= SUM
 *      | HASH (NAME) = SUM             the BSDs, OpenSSL, --tag
 *      | NAME gap [HASH gap] SUM       scripts, gpg, certutil
 * SUM  = hex | base64
 * </pre>
 *
 * @param hash what the text calls its hash, or empty
 * @param name the file that it is of, or empty
 */
record Sum(String hash, String digits, String name) {
  /** The names of hashes. Most are here only to be passed over or refused by name. */
  static final String HASH =
      "(?i:SHA[- ]?(?:[23][-_])?\\d{1,3}(?:[/_-]\\d{3})?|MD[245]|BLAKE[23](?:[bs]p?)?(?:-\\d{3})?"
          + "|(?:RIPEMD|RMD)-?\\d{3}|SHAKE-?\\d{3}|SM3|WHIRLPOOL|XXH\\d{1,3})";

  /** Base64 is told from a word by its padding, which all usual hashes but SHA-384 have. */
  static final String SUM = "(?<sum>\\p{XDigit}{32,}+(?![\\w+/=])|[A-Za-z\\d+/]{22,86}+={1,2}+)";

  private static final String SPACE = "[ \t\u00a0]";

  /** The usual line. Its name is taken as it stands, with any spaces and quotes. */
  private static final Pattern GNU =
      Pattern.compile("(?s)" + SUM + "(?:" + SPACE + "[ *\u00a0]?(?<name>.*))?");

  /** The other forms are compiled only when they are needed. */
  private static final class Rare {
    private static final String GAP =
        "\"?(?:" + SPACE + "*+[-:=,;]|" + SPACE + ")" + SPACE + "*+\"?";

    static final Pattern TAGGED =
        Pattern.compile(
            "(?s)(?<hash>[\\w/-]{1,20}|(?=\\(stdin\\))) ?\\((?<name>.+)\\) ?= ?"
                + "(?<sum>[A-Za-z\\d+/]++=*+)\\s*");

    static final Pattern SUM_FIRST =
        Pattern.compile(
            "\"?(?<hash>"
                + HASH
                + ")"
                + GAP
                + SUM
                + "\"?(?:(?:"
                + SPACE
                + "++\\*?|[,;])\"?(?<name>.*?)\"?)?");

    /** Base64 needs its hash here: settings and go.sum have lines of this shape. */
    static final Pattern NAME_FIRST =
        Pattern.compile(
            "(?<name>.+?)(?:"
                + SPACE
                + "*+:|"
                + SPACE
                + "++=?)"
                + SPACE
                + "*+(?:(?<hash>"
                + HASH
                + ")"
                + GAP
                + "|(?=\\p{XDigit}++$))"
                + SUM);

    /** What is left of a sum that is damaged, or of one among several on a line. */
    static final Pattern NO_NAME =
        Pattern.compile(
            "^\"?"
                + HASH
                + "(?:[\\s:(\"]|$)|^\\W*\\p{XDigit}{16}\\w*(?:\\s|$)|\\s\\p{XDigit}{32,}+(?:\\s|$)");
  }

  /** Returns the sum on a line in the usual form, or null. */
  static @Nullable Sum ofUsualForm(String line) {
    return ofEscapable(GNU, line);
  }

  /** Returns the sum on a line in any other form, or null. */
  static @Nullable Sum ofRareForm(String line) {
    Sum tagged = ofEscapable(Rare.TAGGED, line);
    if (tagged != null) {
      return tagged;
    }
    String text = Spelling.trim(line);
    Matcher parts = Rare.SUM_FIRST.matcher(text);
    if (!parts.matches()) {
      parts = Rare.NAME_FIRST.matcher(text);
      if (!parts.matches() || Rare.NO_NAME.matcher(parts.group("name")).find()) {
        return null;
      }
    }
    return new Sum(part(parts, "hash"), parts.group("sum"), part(parts, "name"));
  }

  /** In the forms of GNU's tools, a backslash before the line says that the name has escapes. */
  private static @Nullable Sum ofEscapable(Pattern form, String line) {
    String text = line.substring(Math.max(0, line.indexOf(Spelling.trim(line))));
    boolean escaped = text.startsWith("\\");
    Matcher parts = form.matcher(escaped ? text.substring(1) : text);
    if (!parts.matches()) {
      return null;
    }
    String name = part(parts, "name");
    return new Sum(
        form.equals(GNU) ? "" : part(parts, "hash"),
        parts.group("sum"),
        escaped ? unescaped(name) : name);
  }

  private static String part(Matcher parts, String group) {
    return requireNonNullElse(parts.group(group), "");
  }

  private static String unescaped(String name) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      char c = name.charAt(at++);
      int escape = c == '\\' && at < name.length() ? "nr\\".indexOf(name.charAt(at++)) : -1;
      if (c == '\\' && escape < 0) {
        throw new BadInputException(
            Printable.quote(name) + " has an unknown escape; restore the line");
      }
      plain.append(escape < 0 ? c : "\n\r\\".charAt(escape));
    }
    return plain.toString();
  }
}
