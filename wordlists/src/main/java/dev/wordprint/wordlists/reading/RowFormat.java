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
  private static final Pattern NUMBERED =
      Pattern.compile(
          "\"?(\\d{1,9}(?:-\\d){0,8})\"?(?:[.):]?\\h*+([,;])\\h*+|[.):]?\\h++)(.+)",
          Pattern.DOTALL);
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
    List<Row> words = new ArrayList<>();
    Numbering numbering = new Numbering(draft);
    for (Row row : rows) {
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
      numbering.check(row.line(), cells.group(1).replace("-", ""));
      String word = withoutComment(cells.group(3));
      boolean csv = cells.group(2) != null;
      words.add(new Row(row.line(), csv ? unquoted(withoutEmptyCells(word)) : word));
    }
    return words.stream().allMatch(word -> isQuoted(word.text()))
        ? map(words, RowFormat::unquoted)
        : words;
  }

  private List<Row> bareWords(List<Row> rows) {
    List<Row> words = map(rows, RowFormat::withoutComment);
    long withCells = words.stream().filter(word -> endsInDelimiter(word.text())).count();
    if (withCells * 2 > words.size()) {
      words = map(words, RowFormat::withoutEmptyCells);
      words.removeIf(word -> word.text().isEmpty());
    }
    if (words.stream().allMatch(word -> isQuoted(word.text()))) {
      words = map(words, RowFormat::unquoted);
    }
    new Doubts(draft).check(words, tightComments);
    return words;
  }

  private static List<Row> map(List<Row> rows, UnaryOperator<String> change) {
    List<Row> changed = new ArrayList<>(rows.size());
    rows.forEach(row -> changed.add(new Row(row.line(), change.apply(row.text()))));
    return changed;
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
