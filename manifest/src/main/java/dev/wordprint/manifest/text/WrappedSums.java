package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins a sum that a tool has spread over several lines into one line of {@link Sum}'s grammar. gpg
 * and certutil wrap and group the digits, and PowerShell gives each field a line.
 */
final class WrappedSums {
  private static final String GROUPS =
      "\\p{XDigit}{8}(?: {1,2}\\p{XDigit}{8}){3,15}|\\p{XDigit}{4}(?: {1,2}\\p{XDigit}{4}){5,31}"
          + "|\\p{XDigit}{2}(?: {1,2}\\p{XDigit}{2}){9,63}";

  /** Compiled only for a line that is not in the usual form. */
  private static final class Patterns {
    static final Pattern BEGUN = Pattern.compile("(|.*?[:=] ++)(" + GROUPS + ")");
    static final Pattern FIELD = Pattern.compile("Hash *: *(\\p{XDigit}+)");
    static final Pattern DIGITS =
        Pattern.compile(
            "\\p{XDigit}{2,}+|(?:\\p{XDigit}{2}+(?:\\p{XDigit}{6}|\\p{XDigit}{2})?+(?:"
                + " {1,2}|$))++");
    static final Pattern CERTUTIL = Pattern.compile("(" + Sum.HASH + ") hash of (.+):");
  }

  private final ListLines lines;
  private @Nullable String ahead;

  WrappedSums(ListLines lines) {
    this.lines = lines;
  }

  /** Returns the next line that is not blank, or null at the end. */
  @Nullable String take() throws IOException {
    String line = ahead != null ? ahead : lines.next();
    ahead = null;
    while (line != null && Spelling.trim(line).isEmpty()) {
      line = lines.next();
    }
    return line;
  }

  /** Returns a trimmed line with those that go on with it, or else as it is. */
  String joined(String line) throws IOException {
    Matcher parts = Patterns.BEGUN.matcher(line);
    if (parts.matches()) {
      return parts.group(1) + digits(parts.group(2));
    }
    parts = Patterns.FIELD.matcher(line);
    if (parts.matches()) {
      String digits = digits(parts.group(1));
      return peek().matches("Path *:.*") ? digits + "  " + path() : digits;
    }
    if (!line.endsWith(":") || peek().length() < 32 || !Patterns.DIGITS.matcher(peek()).matches()) {
      return line;
    }
    parts = Patterns.CERTUTIL.matcher(line);
    if (!parts.matches()) {
      return line + " " + digits("");
    }
    // The certutil of Windows 7 and 8 writes `hash of file NAME`, and pairs of digits.
    String name = peek().contains(" ") ? parts.group(2).replaceFirst("^file ", "") : parts.group(2);
    return parts.group(1) + " (" + name + ") = " + digits("");
  }

  private String digits(String first) throws IOException {
    StringBuilder digits = new StringBuilder(first.replace(" ", ""));
    while (digits.length() < 128 && Patterns.DIGITS.matcher(peek()).matches()) {
      digits.append(peek().replace(" ", ""));
      take();
    }
    return digits.toString();
  }

  /** Format-List wraps a long value, and indents the rest. */
  private String path() throws IOException {
    String line = requireNonNull(take());
    StringBuilder path = new StringBuilder(line.substring(line.indexOf(':') + 1).stripLeading());
    while (!peek().isEmpty() && requireNonNull(ahead).startsWith(" ".repeat(12))) {
      path.append(requireNonNull(take()).stripLeading());
    }
    return path.toString().stripTrailing();
  }

  /** Returns the next line trimmed, or nothing at the end, and leaves it to be taken. */
  private String peek() throws IOException {
    ahead = take();
    return ahead == null ? "" : Spelling.trim(ahead);
  }
}
