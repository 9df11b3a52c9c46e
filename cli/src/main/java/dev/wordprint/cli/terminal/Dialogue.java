package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import dev.wordprint.Transcript;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a phrase, and the words that are asked for again, from a person at a terminal. */
public final class Dialogue {
  private static final BufferedReader KEYS =
      new BufferedReader(new InputStreamReader(System.in, UTF_8));

  private final WordCodec codec;
  private String text = "";
  private List<Integer> flagged = List.of();

  private Dialogue(WordCodec codec) {
    this.codec = codec;
  }

  /**
   * Tells whether to take a codec's words one at a time. Only these tell when they are all there.
   */
  public static boolean takes(WordCodec codec) {
    return codec.scheme().equals("cid") && Terminal.canAsk();
  }

  /** Returns the phrase that is typed, a word or more on each line. */
  public static String phrase(WordCodec codec) throws IOException {
    Terminal.note(
        "Type each word and press Enter, or paste the phrase. Write ? for a word that you missed."
            + " An empty line ends it.");
    return new Dialogue(codec).phrase();
  }

  private String phrase() throws IOException {
    while (true) {
      String line = line("word " + (words(text).size() + 1) + ": ");
      if (line == null || (line.isEmpty() && !text.isEmpty() && !KEYS.ready())) {
        return text;
      }
      boolean isOneWord = words(line).size() == 1;
      // A space, since a line end might be taken for one that has broken a word.
      text += isOneWord ? checked(line) + " " : line.isEmpty() ? "" : line + "\n";
      flagUnknown(text);
      // The rest of a pasted text belongs to it, however many words there are by now.
      if (isComplete() && (isOneWord || !KEYS.ready())) {
        return text;
      }
    }
  }

  /** Returns a word, or what is typed in its place because it is unknown. */
  private String checked(String first) throws IOException {
    String word = first;
    int place = words(text).size() + 1;
    while (!isCidOrChecksum(text + word) && flagUnknown(text + word).contains(place)) {
      String again = line("word " + place + " again, or Enter to keep it: ");
      if (again == null || again.isEmpty() || again.equals(word)) {
        break;
      }
      flagged = flagged.stream().filter(other -> other != place).toList();
      word = again;
    }
    return word;
  }

  /** Names the unknown words of a text that were not named before, and returns their places. */
  private List<Integer> flagUnknown(String all) {
    Transcript read = codec.transcribe(all).orElse(null);
    List<Integer> places = new ArrayList<>();
    if (read != null && !isCidOrChecksum(all) && !decodes(all)) {
      for (int place : read.unreadable()) {
        String word = read.words().get(place - 1);
        if (!flagged.contains(place) && word.chars().anyMatch(Character::isLetterOrDigit)) {
          places.add(place);
          Terminal.error("words", unknown(place, word, read.codec()));
        }
      }
      flagged = read.unreadable();
    }
    return places;
  }

  private static String unknown(int place, String word, WordCodec language) {
    List<String> near = List.of();
    try {
      language.decode(word);
    } catch (DecodeException e) {
      near = e.suggestions();
    }
    String fault = "word " + place + ": " + Printable.quote(word) + " is not a word of the list";
    return near.isEmpty()
        ? fault
        : near.stream()
            .map(Printable::quote)
            .collect(Collectors.joining(", ", fault + "; did you mean ", "?"));
  }

  private boolean isComplete() {
    return codec.transcribe(text).map(read -> read.isWhole() && !lacksItsEnd(read)).orElse(true)
        || decodes(text)
        || isCidOrChecksum(text);
  }

  /** After a word too many, the count is full while the speaker has yet to finish. */
  private boolean lacksItsEnd(Transcript read) {
    int count = read.words().size();
    if (read.unreadable().contains(count)) {
      return false;
    }
    try {
      return codec.repair(text).changes().stream().anyMatch(change -> change.position() > count);
    } catch (DecodeException e) {
      List<String> reading = e.question().map(Question::reading).orElse(List.of());
      return !reading.isEmpty() && reading.get(reading.size() - 1).isEmpty();
    }
  }

  private boolean decodes(String all) {
    try {
      return codec.decode(all).length > 0;
    } catch (DecodeException e) {
      return false;
    }
  }

  private static boolean isCidOrChecksum(String all) {
    try {
      return all.matches("(?s).*\\w{16}.*")
          && (Cid.recognize(all).isPresent() || ExpectedPhrase.of(all).isChecksum());
    } catch (BadInputException damagedCid) {
      return true;
    }
  }

  private List<String> words(String all) {
    return codec.transcribe(all).map(Transcript::words).orElse(List.of());
  }

  /**
   * Puts a question, if there is someone to answer it, and adds the answers to the earlier ones.
   *
   * @return whether there is a new answer
   */
  static boolean ask(Question question, Map<Integer, String> answers) throws IOException {
    if (!Terminal.canAsk()) {
      return false;
    }
    show(
        question, "The words do not fit together yet. Enter passes over a word. So far they read:");
    boolean isAnswered = false;
    for (int place : question.places()) {
      String answer = line("word " + place + ": ");
      if (answer == null) {
        return false;
      }
      if (!answer.isEmpty() && !answer.equals("?")) {
        isAnswered = true;
        answers.put(place, answer);
      }
    }
    return isAnswered;
  }

  static void show(Question question, String heading) {
    Terminal.note(heading + "\n" + question.rows() + "\n" + question);
  }

  /** Returns null at the end of the input. */
  private static @Nullable String line(String prompt) throws IOException {
    // The terminal has shown a pasted line, and its end, before the prompt.
    boolean isShown = KEYS.ready();
    Terminal.print(prompt);
    String line = KEYS.readLine();
    if (line == null || isShown) {
      Terminal.note("");
    }
    return line == null ? null : line.strip();
  }
}
