package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sums in a checksum file, also those that take several lines. Every other line is a
 * comment, a heading, or a title above the first sum, which is noted. Anything else is an error.
 */
final class SumReader {
  static final String CUT_ROW =
      "PowerShell has cut this row to fit its window; write the list with `Get-FileHash FILE |"
          + " Format-List`";

  private static final int TITLE_LINES = 20;

  private static final class Rare {
    private static final String HASH = "(?<hash>" + Sum.HASH + ")";
    private static final String GROUPS =
        "(?<sum>\\p{XDigit}{8}(?: {1,2}\\p{XDigit}{8}){3,15}|\\p{XDigit}{4}(?:"
            + " {1,2}\\p{XDigit}{4}){5,31}|\\p{XDigit}{2}(?: {1,2}\\p{XDigit}{2}){9,63})";

    /** The first line of {@code gpg --print-md}, which wraps the rest. */
    static final Pattern GPG =
        Pattern.compile("(?:(?<name>.+?): ++)??(?:" + HASH + " = )?" + GROUPS);

    static final Pattern MORE_DIGITS =
        Pattern.compile(
            "\\p{XDigit}{2,}+|(?:\\p{XDigit}{2}+(?:\\p{XDigit}{6}|\\p{XDigit}{2})?+(?:"
                + " {1,2}|$))++");
    static final Pattern CERTUTIL = Pattern.compile(HASH + " hash of (?<name>.+):");

    /** Only a failure's last line has an error code, in whatever language. */
    static final Pattern CERTUTIL_END = Pattern.compile("CertUtil.?: (?!.*0x).*-hashfile.*");

    /** The first line of Get-FileHash through Format-List. */
    static final Pattern ALGORITHM = Pattern.compile("Algorithm *: *(?<hash>\\S+)");

    static final Pattern HEADING =
        Pattern.compile(
            "[-=*_`\\[ ]*+"
                + HASH
                + "(?i: ?(?:(?:check)?sums?|hash(?:es)?|digests?))?[-=*_`:\\] ]*+");

    /** A rule, a code fence, or the head of a table. */
    static final Pattern FURNITURE =
        Pattern.compile("[-=_*~` \t]{3,}+|\"?Algorithm\\W++Hash\\W++Path\"?");

    static final Pattern CUT = Pattern.compile(Sum.HASH + " ++\\p{XDigit}{8,}+(?:\\.\\.\\.|…).*");

    /** What may be a damaged sum, one in Base64, or what is left of a line whose sum is lost. */
    static final Pattern NO_TITLE =
        Pattern.compile(
            "\\p{XDigit}{16}|[A-Za-z\\d+/]{40}|^\\W*\\p{XDigit}{4,}+(?:  | \\*)\\S|^[\\w/-]+"
                + " ?\\(.*\\) ?=|^(?:\\w*sum|gpg|openssl): |^\\*?\\S+\\.\\p{Alpha}\\w*:?$");

    /** What is binary, or a line of a manifest. */
    static final Pattern FOREIGN = Pattern.compile("[\0-\10]|(?i:words-manifest\\s*:|^cid:)");
  }

  private final ListingLines lines;
  private final List<String> title = new ArrayList<>();
  private int firstLine;
  private int start;
  private boolean hasSum;
  private String heading;
  private @Nullable String ahead;

  SumReader(ListingLines lines) {
    this.lines = lines;
    heading = ListingNames.otherHashOf(lines.name());
  }

  /** Returns the line on which the last sum starts. */
  int line() {
    return start;
  }

  /** Says which lines were passed over, if any were. */
  List<String> notes() {
    return title.isEmpty()
        ? List.of()
        : List.of(
            "In "
                + Printable.escape(ListingNames.fileName(lines.name()))
                + ", "
                + Printable.quote(title.get(0))
                + (title.size() == 1
                    ? " was taken for a title"
                    : " and "
                        + (title.size() - 1)
                        + " more above the sums were taken for a title"));
  }

  /** Returns the next sum, or null at the end. */
  @Nullable Sum next() throws IOException {
    for (String line = take(); line != null; line = take()) {
      start = lines.number();
      firstLine = firstLine == 0 ? start : firstLine;
      Sum sum = usual(line);
      sum = sum != null ? sum : rare(line);
      if (sum != null) {
        hasSum = true;
        return sum.hash().isEmpty() ? new Sum(heading, sum.digits(), sum.name()) : sum;
      }
    }
    if (!hasSum) {
      throw noListing();
    }
    return null;
  }

  private @Nullable Sum usual(String line) {
    try {
      return Sum.ofUsualForm(line);
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the sum that starts on a line, or null if the line may be passed over. */
  private @Nullable Sum rare(String raw) throws IOException {
    String line = Spelling.trim(raw).replace('\u00a0', ' ');
    if (line.length() > 8192) {
      throw hasSum ? unreadable(line) : noListing();
    }
    if (Rare.CUT.matcher(line).matches()) {
      throw error(CUT_ROW);
    }
    Matcher parts = Rare.HEADING.matcher(line);
    if (parts.matches()) {
      // The length tells SHA-256 from SHA-512, but not either from BLAKE2 or SHA-3.
      heading = Digests.isChecked(parts.group("hash")) ? "" : parts.group("hash");
      return null;
    }
    if (Rare.FURNITURE.matcher(line).matches() || Rare.CERTUTIL_END.matcher(line).matches()) {
      return null;
    }
    Sum sum = Sum.ofRareForm(raw);
    sum = sum != null ? sum : ofSeveralLines(line);
    if (sum == null) {
      passOver(line, raw);
    }
    return sum;
  }

  private void passOver(String line, String raw) {
    if (!hasSum && (title.size() == TITLE_LINES || Rare.FOREIGN.matcher(line).find())) {
      throw noListing();
    }
    // A script whose sum came out empty leaves the two spaces before the name.
    if (hasSum || Rare.NO_TITLE.matcher(line).find() || raw.matches(" [ *]\\S.*")) {
      throw unreadable(line);
    }
    title.add(line);
  }

  private @Nullable Sum ofSeveralLines(String line) throws IOException {
    Matcher parts = Rare.GPG.matcher(line);
    if (parts.matches()) {
      return new Sum(
          requireNonNullElse(parts.group("hash"), ""),
          digits(parts.group("sum")),
          requireNonNullElse(parts.group("name"), ""));
    }
    parts = Rare.ALGORITHM.matcher(line);
    if (parts.matches() && peek().matches("Hash *: *\\p{XDigit}+")) {
      String digits = digits(value());
      return new Sum(parts.group("hash"), digits, peek().matches("Path *:.*") ? path() : "");
    }
    if (!line.endsWith(":")
        || !Rare.MORE_DIGITS.matcher(peek()).matches()
        || peek().length() < 32) {
      return null;
    }
    parts = Rare.CERTUTIL.matcher(line);
    if (parts.matches()) {
      // The certutil of Windows 7 and 8 writes `hash of file NAME`, and pairs of digits.
      String name = parts.group("name").replaceFirst(peek().contains(" ") ? "^file " : "^", "");
      return new Sum(parts.group("hash"), digits(""), name);
    }
    // gpg gives a long name a line of its own.
    return new Sum("", digits(""), Spelling.trim(line.substring(0, line.length() - 1)));
  }

  /** Returns some digits with those on the lines that go on with them. */
  private String digits(String first) throws IOException {
    StringBuilder digits = new StringBuilder(first.replace(" ", ""));
    while (digits.length() < 128 && Rare.MORE_DIGITS.matcher(peek()).matches()) {
      digits.append(peek().replace(" ", ""));
      take();
    }
    return digits.toString();
  }

  /** Takes a line of Format-List, and returns what follows its colon. */
  private String value() throws IOException {
    String line = requireNonNullElse(take(), "");
    return line.substring(line.indexOf(':') + 1).stripLeading();
  }

  /** Format-List wraps a long value, and indents the rest. */
  private String path() throws IOException {
    StringBuilder path = new StringBuilder(value());
    while (!peek().isEmpty() && String.valueOf(ahead).startsWith(" ".repeat(12))) {
      path.append(String.valueOf(take()).stripLeading());
    }
    return path.toString().stripTrailing();
  }

  /** Returns the next line that is neither blank nor a comment. */
  private @Nullable String take() throws IOException {
    String line = ahead != null ? ahead : lines.nextWithContent();
    ahead = null;
    return line;
  }

  /** Returns that line trimmed, or nothing at the end, and leaves it to be taken. */
  private String peek() throws IOException {
    ahead = take();
    return ahead == null ? "" : Spelling.trim(ahead);
  }

  private BadInputException unreadable(String line) {
    return error(
        Printable.quote(line)
            + " is neither `SUM  NAME` nor another form of a checksum; restore the line, or put `#`"
            + " before it if it is a remark");
  }

  private BadInputException noListing() {
    return Stanza.error(
        lines.name(),
        Math.max(1, firstLine),
        "this is no manifest, which starts with `words-manifest: 1`, and no checksum file, which"
            + " has lines such as `SUM  NAME`; give the whole file as it was published");
  }

  private BadInputException error(String text) {
    return Stanza.error(lines.name(), start, text);
  }
}
