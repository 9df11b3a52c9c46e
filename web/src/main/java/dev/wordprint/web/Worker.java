package dev.wordprint.web;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Json;
import java.io.IOException;

/** Answers the page's requests, one after another. */
public final class Worker {
  private Worker() {}

  /**
   * Runs until the page ends the worker.
   *
   * @param args none
   */
  public static void main(String[] args) {
    while (true) {
      Host.Request request = Host.next().await();
      Json answer;
      try {
        answer = answer(request);
      } catch (IOException | BadInputException e) {
        answer = new Json().with("error", String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        answer =
            new Json()
                .with("error", "a fault of Wordprint's own, please report it: " + e.getMessage());
      }
      Host.answer(answer.toString());
    }
  }

  private static Json answer(Host.Request request) throws IOException {
    return switch (request.getKind()) {
      case "read" -> Phrases.read(request.getText());
      case "diagnose" -> Phrases.diagnose(request.getText(), request.getAnswers());
      case "spell" -> Phrases.spell(Cid.parse(request.getText()), request.getLanguage());
      case "qr" -> QrCodes.of(request.getText());
      case "hash" ->
          new Json()
              .with(
                  "cid",
                  new PickedFile(request.getFiles().get(0)).cid(Profile.UNIXFS_V1_2025).toString());
      default ->
          new Checking(
                  request.getFiles(),
                  request.getText(),
                  request.isSkipMissing(),
                  request.isMaySkip())
              .run();
    };
  }
}
