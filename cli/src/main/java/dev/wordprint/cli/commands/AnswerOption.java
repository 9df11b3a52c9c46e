package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The flag that answers "ask again for words ...". */
final class AnswerOption {
  @Option(
      names = "--word",
      paramLabel = "N=WORD",
      description = "A word that was asked for again. Repeat it for more. Implies --repair.")
  List<String> given = List.of();

  boolean isGiven() {
    return !given.isEmpty();
  }

  /** Returns them by their numbers. A word may be asked for twice, so its last answer counts. */
  Map<Integer, String> answers() {
    Map<Integer, String> answers = new TreeMap<>();
    for (String answer : given) {
      String[] parts = answer.split("=", -1);
      if (parts.length != 2
          || !parts[0].strip().matches("0*[1-9][0-9]{0,5}")
          || parts[1].isBlank()) {
        throw new UsageException(
            Printable.quote(answer)
                + " is no answer; give --word a number from 1 and one word each time, as in"
                + " 11=ordinary");
      }
      answers.put(Integer.valueOf(parts[0].strip()), parts[1]);
    }
    // As on a terminal, that is a word which was missed again.
    answers.values().removeIf(word -> word.strip().equals("?"));
    return answers;
  }

  /** Refuses the answers where the scheme asks for none. */
  void requireAsked(String scheme) {
    if (isGiven() && !scheme.equals("cid")) {
      throw new UsageException(
          "only the scheme cid asks for words again; leave out --word, and correct the word in the"
              + " phrase");
    }
  }
}
