package dev.wordprint.cli.commands;

import dev.wordprint.DecodeException;
import dev.wordprint.WordCodec;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tells the words after {@code --expect} from the paths. The parser takes only the first for the
 * option's value.
 *
 * @param paths the operands that are no part of the phrase
 */
record UnquotedPhrase(String text, List<String> paths) {
  static UnquotedPhrase of(
      String value, List<String> operands, List<String> line, WordCodec codec) {
    List<String> run = following(line);
    int start = Collections.indexOfSubList(operands, run);
    // The usual call has the phrase in one piece, and one path.
    if (run.isEmpty() || start < 0 || operands.size() == 1) {
      return new UnquotedPhrase(value, operands);
    }
    int words = run.size();
    while (words >= 0 && !isRight(joined(value, run, words), codec)) {
      words--;
    }
    if (words < 0) {
      // It has slips. A path must not be taken for one, which a repair would drop.
      words = 0;
      while (words < run.size() && !isPath(run.get(words))) {
        words++;
      }
      // Only at its end, since a word within it may well be a folder's name, such as `target`.
      while (words > 0 && new File(run.get(words - 1)).exists()) {
        words--;
      }
    }
    List<String> paths = new ArrayList<>(operands);
    paths.subList(start, start + words).clear();
    return new UnquotedPhrase(joined(value, run, words), paths);
  }

  /** Returns what stands between the option's value and the next option. */
  private static List<String> following(List<String> line) {
    int start = 0;
    while (start < line.size() && !line.get(start).matches("(?s)--expect(=.*)?")) {
      start++;
    }
    start = start < line.size() && line.get(start).equals("--expect") ? start + 2 : start + 1;
    int end = start;
    while (end < line.size() && !line.get(end).matches("(?s)-.+")) {
      end++;
    }
    return end > start ? line.subList(start, end) : List.of();
  }

  private static String joined(String value, List<String> run, int words) {
    return words == 0 ? value : value + " " + String.join(" ", run.subList(0, words));
  }

  private static boolean isRight(String phrase, WordCodec codec) {
    try {
      return codec.decode(phrase).length > 0;
    } catch (DecodeException e) {
      return false;
    }
  }

  private static boolean isPath(String arg) {
    return arg.matches("(?s)-|\\.+|.*[/\\\\].*|.*\\.\\w.*");
  }
}
