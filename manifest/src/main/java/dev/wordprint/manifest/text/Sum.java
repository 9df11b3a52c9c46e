package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A checksum as it is written, and the forms that it has on one line.
 *
 * @param hash what the text calls its hash, or empty
 * @param name the file that it is of, or empty
 */
record Sum(String hash, String digits, String name) {
  /** The names of hashes. Most are here only to be refused by name. */
  static final String HASH =
      "(?i:SHA[- ]?(?:[23][-_])?\\d{1,3}(?:[/_-]\\d{3})?|MD[245]|BLAKE[23][\\w-]{0,6}"
          + "|(?:RIPEMD|RMD)-?\\d{3}|SHAKE-?\\d{3}|SM3|WHIRLPOOL|XXH\\d{1,3})";

  private static final String DIGITS = "(?<sum>\\p{XDigit}{32,}+)";
  private static final String GAP = "[ \t\u00a0]";

  /** {@code SUM NAME}, of sha256sum and shasum. */
  private static final Pattern GNU =
      Pattern.compile("(?s)" + DIGITS + "(?:" + GAP + "[ *\u00a0]?(?<name>.*))?");

  /** {@code SHA256 (NAME) = SUM}, of the BSDs, OpenSSL and {@code --tag}. */
  private static final Pattern BSD =
      Pattern.compile(
          "(?s)(?<hash>[\\w/-]{1,20}|(?=\\(stdin\\))) ?\\((?<name>.+)\\) ?= ?"
              + "(?<sum>\\p{XDigit}++)\\s*");

  /** The rarer forms are compiled only when they are needed. */
  private static final class Rare {
    /** {@code sha256:SUM NAME}, and a row of Get-FileHash, in a table or as CSV. */
    static final Pattern HASH_FIRST =
        Pattern.compile(
            "\"?(?<hash>"
                + HASH
                + ")\"?(?:"
                + GAP
                + "*+[:=,;]|"
                + GAP
                + ")"
                + GAP
                + "*+\"?"
                + DIGITS
                + "\"?(?:(?:"
                + GAP
                + "++\\*?|[,;])\"?(?<name>.*?)\"?)?");

    private static final String THEN = "(?:" + GAP + "*+[:=]" + GAP + "*+|" + GAP + "++)";

    /** The start of {@code NAME SUM}, {@code NAME: SUM} and {@code NAME sha256:SUM}. */
    static final Pattern NAME_FIRST =
        Pattern.compile("(?<name>.+?)" + THEN + "(?:(?<hash>" + HASH + ")" + THEN + ")?");

    /** What is left of a sum that is damaged, or of one among several on a line. */
    static final Pattern NO_NAME =
        Pattern.compile(
            "^\"?"
                + HASH
                + "(?:[\\s:(\"]|$)|^\\W*\\p{XDigit}{16}\\w*(?:\\s|$)|\\s\\p{XDigit}{32,}+(?:\\s|$)");
  }

  /** Returns the sum on a line in the GNU or the BSD form, or null. */
  static @Nullable Sum ofUsualForm(String line) {
    String text = line.substring(Math.max(0, line.indexOf(Spelling.trim(line))));
    boolean escaped = text.startsWith("\\");
    text = escaped ? text.substring(1) : text;
    Matcher parts = GNU.matcher(text);
    boolean isGnu = parts.matches();
    parts = isGnu ? parts : BSD.matcher(text);
    if (!isGnu && !parts.matches()) {
      return null;
    }
    String name = requireNonNullElse(parts.group("name"), "");
    return new Sum(
        isGnu ? "" : parts.group("hash"), parts.group("sum"), escaped ? unescaped(name) : name);
  }

  /** Returns the sum on a line in any other form, or null. */
  static @Nullable Sum ofRareForm(String line) {
    String text = Spelling.trim(line);
    Matcher parts = Rare.HASH_FIRST.matcher(text);
    if (parts.matches()) {
      return new Sum(
          parts.group("hash"), parts.group("sum"), requireNonNullElse(parts.group("name"), ""));
    }
    int start = text.length();
    while (start > 0 && "0123456789abcdefABCDEF".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    parts = Rare.NAME_FIRST.matcher(text.substring(0, start));
    return text.length() - start < 32
            || !parts.matches()
            || Rare.NO_NAME.matcher(parts.group("name")).find()
        ? null
        : new Sum(
            requireNonNullElse(parts.group("hash"), ""),
            text.substring(start),
            parts.group("name"));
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
