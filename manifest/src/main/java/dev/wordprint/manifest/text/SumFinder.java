package dev.wordprint.manifest.text;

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
 * Finds the sums in a checksum file. Every other line is a comment, a heading that names the hash
 * of what follows, a rule, or a title above the first sum. Anything else is an error.
 */
final class SumFinder {
  static final String CUT_ROW =
      "PowerShell has cut this row to fit its window; write the list with `Get-FileHash FILE |"
          + " Format-List`";

  private static final int TITLE_LINES = 20;
  private static final int MAX_LINE = 8192;

  /** Compiled only for a line that is not in the usual form. */
  private static final class Patterns {
    static final Pattern HEADING =
        Pattern.compile(
            "(?:Algorithm *:)?[-=*_`#\\[ ]*+("
                + Sum.HASH
                + ")(?i: ?(?:(?:check)?sums?|hash(?:es)?|digests?))?[-=*_`#:\\] ]*+");

    /** The head of checksum-maven-plugin's table, which has a column for each hash. */
    static final Pattern COLUMNS = Pattern.compile("#File(?:,[\\w/-]+)+");

    /**
     * A rule, a code fence, the head of a table, or certutil's last line. Only that of a failure
     * has an error code, in whatever language.
     */
    static final Pattern FURNITURE =
        Pattern.compile(
            "[-=_*~` \t]{3,}+|\"?Algorithm\\W++Hash\\W++Path\"?|CertUtil.?: (?!.*0x).*-hashfile.*");

    /** The comment and the signature that signify puts above a list. */
    static final Pattern SIGNIFY = Pattern.compile("untrusted comment: .*|[A-Za-z\\d+/]{99}=");

    static final Pattern CUT = Pattern.compile(Sum.HASH + " ++\\p{XDigit}{8,}+(?:\\.\\.\\.|…).*");

    /** What may be a damaged sum, or what is left of a line whose sum is lost. */
    static final Pattern NO_TITLE =
        Pattern.compile(
            "\\p{XDigit}{16}|[A-Za-z\\d+/]{40}|^\\W*\\p{XDigit}{4,}+(?:  | \\*)\\S|^[\\w/-]+"
                + " ?\\(.*\\) ?=|^(?:\\w*sum|gpg|openssl): |^\\*?\\S+\\.\\p{Alpha}\\w*:?$");

    /** What is binary, or a line of a manifest. */
    static final Pattern FOREIGN = Pattern.compile("[\1-\10]|(?i:words-manifest\\s*:|^cid:)");
  }

  private final ListLines lines;
  private final WrappedSums wrapped;
  private final List<Listing.Title> titles = new ArrayList<>();
  private List<String> columns = List.of();
  private String heading;
  private int firstLine;
  private int start;
  private boolean hasSum;

  SumFinder(ListLines lines) {
    this.lines = lines;
    wrapped = new WrappedSums(lines);
    heading = ListNames.otherHashOf(lines.name());
  }

  List<Listing.Title> titles() {
    return titles;
  }

  /** Returns the sums of the next line that has any, or none at the end. */
  List<Sum> next() throws IOException {
    for (String line = wrapped.take(); line != null; line = wrapped.take()) {
      start = lines.number();
      firstLine = firstLine == 0 ? start : firstLine;
      List<Sum> sums = sumsOf(line);
      if (!sums.isEmpty()) {
        hasSum = true;
        return sums;
      }
    }
    if (!hasSum) {
      throw noList();
    }
    return List.of();
  }

  private List<Sum> sumsOf(String raw) throws IOException {
    Sum sum = parsed(raw, true);
    if (sum != null) {
      return labelled(sum);
    }
    String line = Spelling.trim(raw).replace('\u00a0', ' ');
    if (isRemark(line)) {
      return List.of();
    }
    if (line.length() > MAX_LINE) {
      throw hasSum ? unreadable(line) : noList();
    }
    if (Patterns.CUT.matcher(line).matches()) {
      throw error(CUT_ROW);
    }
    if (!columns.isEmpty()) {
      return row(line);
    }
    String whole = wrapped.joined(line);
    sum = parsed(whole, true);
    sum = sum != null ? sum : parsed(whole.equals(line) ? raw : whole, false);
    if (sum == null) {
      takeForTitle(line, raw);
      return List.of();
    }
    return labelled(sum);
  }

  private @Nullable Sum parsed(String line, boolean isUsual) {
    try {
      return isUsual ? Sum.ofUsualForm(line) : Sum.ofRareForm(line);
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private List<Sum> labelled(Sum sum) {
    return List.of(sum.hash().isEmpty() ? new Sum(heading, sum.digits(), sum.name()) : sum);
  }

  /** Tells whether a line has no sum by right, and notes what it says about those that follow. */
  private boolean isRemark(String line) {
    Matcher parts = Patterns.HEADING.matcher(line);
    if (parts.matches()) {
      heading = Digests.isToldByLength(parts.group(1)) ? "" : parts.group(1);
      return true;
    }
    if (line.length() <= MAX_LINE && Patterns.COLUMNS.matcher(line).matches()) {
      List<String> cells = List.of(line.split(",", -1));
      columns = cells.subList(1, cells.size());
    }
    return line.startsWith("#")
        || Patterns.FURNITURE.matcher(line).matches()
        || (!hasSum && Patterns.SIGNIFY.matcher(line).matches());
  }

  /** A name may hold commas, since the plugin quotes nothing. */
  private List<Sum> row(String line) {
    List<String> cells = List.of(line.split(",", -1));
    int first = cells.size() - columns.size();
    if (first < 1) {
      throw unreadable(line);
    }
    String name = String.join(",", cells.subList(0, first));
    List<Sum> sums = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      sums.add(new Sum(columns.get(i), cells.get(first + i), name));
    }
    return sums;
  }

  private void takeForTitle(String line, String raw) {
    if (!hasSum && (titles.size() == TITLE_LINES || Patterns.FOREIGN.matcher(line).find())) {
      throw noList();
    }
    // A script whose sum came out empty leaves the two spaces before the name.
    if (hasSum || Patterns.NO_TITLE.matcher(line).find() || raw.matches(" [ *]\\S.*")) {
      throw unreadable(line);
    }
    titles.add(new Listing.Title(start, line));
  }

  private BadInputException unreadable(String line) {
    return error(
        Printable.quote(line)
            + " is neither `SUM  NAME` nor another form of a checksum; restore the line, or put `#`"
            + " before it if it is a remark");
  }

  private BadInputException noList() {
    return Stanza.error(
        lines.name(),
        Math.max(1, firstLine),
        "this is no manifest, which starts with `words-manifest: 1`, and no checksum file, which"
            + " has lines such as `SUM  NAME`; give the whole file as it was published");
  }

  /** Returns an error at the line on which the last sum starts. */
  BadInputException error(String text) {
    return Stanza.error(lines.name(), start, text);
  }
}
