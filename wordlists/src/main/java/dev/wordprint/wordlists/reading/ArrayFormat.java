package dev.wordprint.wordlists.reading;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.util.List;

/** A list as a JSON array, or as an array of quoted words in a Python, Go, Java or like source. */
final class ArrayFormat {
  private final String text;
  private final Draft draft;
  private int at;
  private int line = 1;

  ArrayFormat(String text, Draft draft) {
    this.text = text;
    this.draft = draft;
  }

  /** Adds the array's words to the draft; returns false if the text has no such array. */
  boolean read() {
    int found = 0;
    while (skipBlanks()) {
      char c = text.charAt(at);
      if (isQuote(c)) {
        at = Math.max(at + 1, stringEnd());
        continue;
      }
      at++;
      int opening = "[({".indexOf(c);
      if (opening >= 0 && startsWords()) {
        if (found > 0) {
          throw draft.fatal(
              line,
              "a second array of words starts here, after that of line "
                  + found
                  + "; keep only the list");
        }
        found = line;
        readWords("])}".charAt(opening));
      }
    }
    return found > 0;
  }

  /** Looks ahead for a string and a comma. */
  private boolean startsWords() {
    if (!skipBlanks()) {
      return false;
    }
    int start = at;
    int startLine = line;
    skipPrefix();
    int end = isQuote(text.charAt(at)) ? stringEnd() : -1;
    at = Math.max(at, end);
    boolean comma = end > 0 && skipBlanks() && text.charAt(at) == ',';
    at = start;
    line = startLine;
    return comma;
  }

  private void readWords(char closing) {
    boolean wordIsDue = true;
    while (skipBlanks()) {
      if (wordIsDue && skipSentinel(closing)) {
        return;
      }
      skipPrefix();
      char c = text.charAt(at);
      if (c == closing) {
        at++;
        return;
      }
      int end = isQuote(c) ? stringEnd() : -1;
      if (wordIsDue && end > 0) {
        draft.add(line, Spelling.trim(unescape(at + 1, end - 1)));
        at = end;
      } else if (!wordIsDue && c == ',') {
        at++;
      } else {
        throw draft.fatal(
            line,
            "expected "
                + (wordIsDue ? "a quoted word" : "a comma")
                + " in the array, but found "
                + Printable.quote(text.substring(at, endOfLine()))
                + "; correct it");
      }
      wordIsDue = !wordIsDue;
    }
    throw draft.fatal(
        line, "the array has no closing " + closing + ", so the file is cut; fetch it again");
  }

  /** Steps over what marks a string as Unicode in Python or C. */
  private void skipPrefix() {
    int length = text.startsWith("u8", at) ? 2 : "uUL".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
    at += at + length < text.length() && isQuote(text.charAt(at + length)) ? length : 0;
  }

  /** Steps over the null pointer that ends a C array, and over the array's end. */
  private boolean skipSentinel(char closing) {
    int start = at;
    int startLine = line;
    for (String sentinel : List.of("0", "NULL", "nullptr")) {
      at += at == start && text.startsWith(sentinel, at) ? sentinel.length() : 0;
    }
    if (at > start && skipBlanks()) {
      at += text.charAt(at) == ',' ? 1 : 0;
      if (skipBlanks() && text.charAt(at++) == closing) {
        return true;
      }
    }
    at = start;
    line = startLine;
    return false;
  }

  /** Returns the index after the string that opens here, or -1 if it does not close soon. */
  private int stringEnd() {
    char quote = text.charAt(at);
    int limit = Math.min(text.length(), at + 1024);
    for (int i = at + 1; i < limit && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == quote) {
        return i + 1;
      }
      if (text.charAt(i) == '\\') {
        i++;
      }
    }
    return -1;
  }

  private String unescape(int start, int end) {
    try {
      return Quoted.unescape(text.substring(start, end));
    } catch (BadInputException e) {
      throw draft.fatal(line, String.valueOf(e.getMessage()));
    }
  }

  /** Skips whitespace, comments and docstrings; returns whether any text is left. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Spelling.isSpace(c)) {
        skipTo(at + 1);
      } else if (c == '#' || text.startsWith("//", at)) {
        at = endOfLine();
      } else if (text.startsWith("/*", at)) {
        skipPast("*/");
      } else if (text.startsWith("'''", at) || text.startsWith("\"\"\"", at)) {
        skipPast(text.substring(at, at + 3));
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipPast(String closing) {
    int end = text.indexOf(closing, at + closing.length());
    skipTo(end < 0 ? text.length() : end + closing.length());
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }
}
