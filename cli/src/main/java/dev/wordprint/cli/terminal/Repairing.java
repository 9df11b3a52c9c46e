package dev.wordprint.cli.terminal;

import dev.wordprint.Question;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.ExpectedPhrase;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Repairs a phrase, and on a terminal asks for words again until that works or nobody answers. */
public final class Repairing {
  private Repairing() {}

  public static byte[] decoded(WordCodec codec, String words, Map<Integer, String> answers)
      throws IOException {
    while (true) {
      try {
        return Input.repaired(codec, words, answers, "");
      } catch (MarkedPhrase.Failure e) {
        if (!isAnswered(e.question(), answers)) {
          throw e;
        }
      }
    }
  }

  public static ExpectedPhrase expected(ExpectedPhrase typed, Map<Integer, String> answers)
      throws IOException {
    ExpectedPhrase phrase = typed.repaired(answers);
    while (isAnswered(phrase.question(), answers)) {
      phrase = typed.repaired(answers);
    }
    return phrase;
  }

  private static boolean isAnswered(Optional<Question> question, Map<Integer, String> answers)
      throws IOException {
    return question.isPresent() && Dialogue.ask(question.get(), answers);
  }
}
