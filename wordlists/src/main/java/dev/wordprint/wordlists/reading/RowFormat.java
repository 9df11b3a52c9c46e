package dev.wordprint.wordlists.reading;

import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list with one word on each line, bare or numbered, from an editor or a spreadsheet. */
final class RowFormat {
  /** A spreadsheet saves 15 as 15.0, 1.5E+01 or, before a semicolon or a tab, 15,0. */
  private static final String NUMBER =
      "\\d[.,]\\d{1,16}[Ee]\\+?0?\\d|\\d{1,9}\\.0++|\\d{1,9},0++(?=[;\\t\"])|\\d{1,9}(?:-\\d){0,8}";

  private static final Pattern NUMBERED =
      Pattern.compile(
          "\"?(" + NUMBER + ")\"?(?:[.):]?\\h*+([,;])\\h*+|[.):]?\\h++)(.+)", Pattern.DOTALL);
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\h#");

  private final String text;
  private final Draft draft;
  private final List<Row> tightComments = new ArrayList<>();

  RowFormat(String text, Draft draft) {
    this.text = text;
    this.draft = draft;
  }

  void read() {
    List<Row> rows = rows();
    long numbered = rows.stream().filter(row -> isNumbered(row.text())).count();
    List<Row> words = numbered * 2 > rows.size() ? numberedWords(rows) : bareWords(rows);
    for (Row word : words) {
      draft.add(word.line(), word.text());
    }
  }

  private static boolean isNumbered(String row) {
    // The first character spares most bare lists the pattern.
    return row.charAt(0) <= '9' && NUMBERED.matcher(row).matches();
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    int line = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String row = Spelling.trim(lines.next());
      line++;
      if (row.startsWith("#")) {
        if (row.chars().noneMatch(Spelling::isSpace) && tightComments.size() < 100) {
          tightComments.add(new Row(line, row));
        }
      } else if (!row.isEmpty() && !(line == 1 && row.matches("sep=.?"))) {
        draft.requireRoom(line, rows.size());
        rows.add(new Row(line, row));
      }
    }
    return rows;
  }

  private List<Row> numberedWords(List<Row> rows) {
    int kept = 0;
    int withCells = 0;
    Numbering numbering = new Numbering(draft);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (withoutEmptyCells(row.text()).isEmpty()) {
        continue;
      }
      Matcher cells = NUMBERED.matcher(row.text());
      if (!cells.matches()) {
        draft.fault(
            row.line(),
            Printable.quote(row.text())
                + " is not a number and a word like the other rows; correct it, or start it with #"
                + " if it is a title");
        continue;
      }
      numbering.check(row.line(), cells.group(1));
      String word = withoutComment(cells.group(3));
      String delimiter = cells.group(2);
      if (delimiter != null) {
        word = withoutEmptyCells(word);
        String bare = isQuoted(word) ? word.replaceAll("\"[^\"]*\"|'[^']*'", "") : word;
        if (bare.indexOf(delimiter, isQuoted(word) ? 0 : 1) >= 0 || DoubtfulRows.hasCells(bare)) {
          hasMoreCells(row);
        }
        word = unquoted(word);
      } else {
        withCells += DoubtfulRows.hasCells(word) ? 1 : 0;
      }
      rows.set(kept++, new Row(row.line(), word));
    }
    List<Row> words = rows.subList(0, kept);
    if (withCells * 2 > kept) {
      hasMoreCells(words.get(0));
    }
    return withoutSyntax(words);
  }

  private void hasMoreCells(Row row) {
    draft.fault(
        row.line(),
        Printable.quote(row.text())
            + " has more cells than a number and a word; remove the other columns, or save the list"
            + " as a JSON array if they are part of the word");
  }

  private List<Row> bareWords(List<Row> rows) {
    change(rows, RowFormat::withoutComment);
    new DoubtfulRows(draft).check(withoutSyntax(rows), tightComments);
    return rows;
  }

  /** Takes off the commas that most rows end in, and then the quotes that all rows have. */
  private static List<Row> withoutSyntax(List<Row> words) {
    if (words.stream().filter(word -> endsInDelimiter(word.text())).count() * 2 > words.size()) {
      change(words, RowFormat::withoutEmptyCells);
      words.removeIf(word -> word.text().isEmpty());
    }
    if (words.stream().allMatch(word -> isQuoted(word.text()))) {
      change(words, RowFormat::unquoted);
    }
    return words;
  }

  /** In place, since the largest list would not fit a small heap twice. */
  private static void change(List<Row> rows, UnaryOperator<String> change) {
    rows.replaceAll(row -> new Row(row.line(), change.apply(row.text())));
  }

  private static String withoutComment(String row) {
    if (row.indexOf('#') < 0) {
      return row;
    }
    Matcher comment = TRAILING_COMMENT.matcher(row);
    return comment.find() ? Spelling.trim(row.substring(0, comment.start())) : row;
  }

  private static boolean endsInDelimiter(String row) {
    return row.endsWith(",") || row.endsWith(";");
  }

  private static String withoutEmptyCells(String row) {
    int end = row.length();
    while (end > 0 && ",; \t".indexOf(row.charAt(end - 1)) >= 0) {
      end--;
    }
    return row.substring(0, end);
  }

  static boolean isQuoted(String cell) {
    return cell.length() > 2
        && (cell.startsWith("\"") || cell.startsWith("'"))
        && cell.endsWith(cell.substring(0, 1));
  }

  private static String unquoted(String cell) {
    return isQuoted(cell)
        ? Spelling.trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""))
        : cell;
  }
}
