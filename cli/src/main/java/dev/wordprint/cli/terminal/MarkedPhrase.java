package dev.wordprint.cli.terminal;

import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import dev.wordprint.Repair;
import dev.wordprint.Transcript;
import dev.wordprint.WordCodec;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Shows a phrase with some of its words in brackets, and in red on a terminal. */
public final class MarkedPhrase {
  private static final int CONTEXT = 4;

  /** A failure to decode, with the text that it is about. */
  public static final class Failure extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String excerpt;
    private final DecodeException fault;

    /** How many words the text has, or 0 if that is not known. */
    public final int words;

    Failure(DecodeException cause, WordCodec codec, String text) {
      super(cause.getMessage(), cause);
      fault = cause;
      List<String> given = codec.transcribe(text).map(Transcript::words).orElse(List.of());
      words = given.size();
      excerpt = cause.position() == 0 || given.isEmpty() ? "" : around(given, cause);
    }

    public Optional<Question> question() {
      return fault.question();
    }

    Optional<String> excerpt() {
      return excerpt.isEmpty() ? Optional.empty() : Optional.of("  " + excerpt);
    }
  }

  private MarkedPhrase() {}

  /** Returns the typed words, with those marked that the changes are about. */
  public static String marking(List<String> words, List<Repair.Change> changes) {
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i <= words.size(); i++) {
      boolean wrong = false;
      for (Repair.Change change : changes) {
        boolean leftOut =
            change.given().isEmpty() && (i == words.size() || !words.get(i).isEmpty());
        if (change.position() == i + 1 && leftOut) {
          line.add(shown("", true));
        }
        wrong |= change.position() == i + 1 && !leftOut;
      }
      if (i < words.size()) {
        line.add(shown(words.get(i), wrong));
      }
    }
    return line.toString();
  }

  private static String around(List<String> given, DecodeException e) {
    List<String> words = new ArrayList<>(given);
    int at = (int) Math.min(e.position() - 1, words.size());
    boolean leftOut = e.word().isEmpty() && !e.suggestions().isEmpty();
    if (at == words.size() || (leftOut && !words.get(at).isEmpty())) {
      words.add(at, "");
    }
    StringJoiner line =
        new StringJoiner(
            " ", at > CONTEXT ? "... " : "", at + CONTEXT + 1 < words.size() ? " ..." : "");
    for (int i = Math.max(0, at - CONTEXT); i < Math.min(words.size(), at + CONTEXT + 1); i++) {
      line.add(shown(words.get(i), i == at));
    }
    return line.toString();
  }

  private static String shown(String word, boolean marked) {
    String text = word.isEmpty() ? "___" : Printable.shorten(word);
    return marked ? Terminal.paint(Terminal.ERR, Terminal.RED, "[" + text + "]") : text;
  }
}
