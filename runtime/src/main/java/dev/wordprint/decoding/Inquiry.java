package dev.wordprint.decoding;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Edit;
import dev.wordprint.repair.Fix;
import dev.wordprint.repair.Search;
import dev.wordprint.repair.Utterance;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.wordlists.checks.SchemeSpec;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out why a text does not decode: which words to change, or which scheme it is from. */
final class Inquiry {
  private static final int SUGGESTIONS = 5;

  private static final Fault CONTRADICTED =
      Fault.of(
          Reason.CHECKSUM,
          "the phrase fits its check words, but not the answers; check each answer and its number");

  private final TextDecoder decoder;
  private final String text;
  private final Map<Integer, String> answers;

  /** The readings with the fewest unreadable words; none if the text is too long or garbled. */
  private final List<Transcription> best;

  private Inquiry(TextDecoder decoder, String text, Map<Integer, String> answers) {
    this.answers = answers;
    this.decoder = decoder;
    this.text = text;
    best = Transcription.best(decoder, text);
  }

  /** Examines a text, or the phrase within it if it has a label or comes from a log. */
  static Diagnosis.Findings of(
      TextDecoder decoder, String text, Map<Integer, String> answers, @Nullable Fault known) {
    Optional<Fault> foreign = decoder.scheme().foreign(text.strip());
    if (foreign.isPresent()) {
      return Diagnosis.Findings.of(foreign.get());
    }
    String phrase = decoder.phraseWithin(text);
    return new Inquiry(decoder, phrase, answers).run(phrase.equals(text) ? known : null);
  }

  /**
   * Returns the best explanation, and the one repair that fits if there is one.
   *
   * @param known the fault that decoding found, unless the language was in doubt
   */
  private Diagnosis.Findings run(@Nullable Fault known) {
    Scheme scheme = best.isEmpty() ? decoder.scheme() : best.get(0).scheme();
    Fault found = known != null ? known : Reading.of(decoder, scheme, text, true).fault();
    Fault fault = found != null ? found : CONTRADICTED;
    if (best.isEmpty() || fault.reason() == Reason.LIMIT) {
      return Diagnosis.Findings.of(withNearest(fault, scheme.vocabulary()));
    }
    List<Utterance> languages =
        best.stream()
            .flatMap(reading -> reading.scheme().utterance(reading.phrase(), answers).stream())
            .toList();
    return languages.isEmpty() ? unrepaired(fault, null) : searched(fault, new Search(languages));
  }

  private Diagnosis.Findings searched(Fault fault, Search search) {
    if (!answers.isEmpty() && !search.hasLength()) {
      return Diagnosis.Findings.of(
          Fault.of(
              Reason.LENGTH,
              "there is an answer for word "
                  + Collections.max(answers.keySet())
                  + ", but these words are no phrase that has one; check the number"));
    }
    List<Fix> fixes = usable(search.fixes());
    if (fixes.size() == 1) {
      return instruction(fault, fixes.get(0), best.get(0).scheme().vocabulary());
    }
    Search asked = isWorthAsking() ? search : null;
    String rivals = "; " + fixes.size() + " different repairs fit, so none is offered";
    return fixes.isEmpty()
        ? unrepaired(fault, asked)
        : asking(fault.with(rivals, List.of()), asked);
  }

  private Diagnosis.Findings unrepaired(Fault fault, @Nullable Search asked) {
    String other =
        OtherSchemes.recognise(text, decoder.spec(), best.get(0).phrase(), asked != null);
    return other.isEmpty()
        ? asking(explained(fault, best.get(0)), asked)
        : Diagnosis.Findings.of(fault.with("; these look like " + other, List.of()));
  }

  private static Diagnosis.Findings asking(Fault fault, @Nullable Search asked) {
    return Diagnosis.Findings.of(fault, asked == null ? null : asked.doubts().orElse(null));
  }

  /** Asking does not help where half of a phrase is missing, or the text is hardly of its list. */
  private boolean isWorthAsking() {
    Phrase phrase = best.get(0).phrase();
    int words = phrase.symbols().length;
    int readable = words - phrase.unreadable().size();
    return decoder.spec() == SchemeSpec.CID
        && 2 * words > decoder.scheme().usualLength()
        && 5 * readable >= words;
  }

  /** Adds the nearest words to the fault of an unreadable word. */
  static Fault withNearest(Fault fault, Vocabulary vocabulary) {
    return suggesting(fault, vocabulary, nearest(fault, vocabulary));
  }

  /** A text can fail although its words are right, as where a line end is in doubt. */
  private List<Fix> usable(List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fix.data().length <= decoder.limits().maxBytes())
        .filter(fix -> !fix.edits().isEmpty() || !answers.isEmpty())
        .toList();
  }

  private static Fault explained(Fault fault, Transcription reading) {
    Phrase phrase = reading.phrase();
    List<Integer> nearest = new ArrayList<>(nearest(fault, phrase.vocabulary()));
    if (phrase.unreadable().size() == 1) {
      int[] words = phrase.symbols().clone();
      int hole = phrase.holes()[0];
      List<Integer> fitting = new ArrayList<>();
      for (int symbol : nearest) {
        words[hole] = symbol;
        if (reading.scheme().tryDecode(words) != null) {
          fitting.add(symbol);
        }
      }
      nearest.removeAll(fitting);
      nearest.addAll(0, fitting);
    }
    return reading.scheme().explained(suggesting(fault, phrase.vocabulary(), nearest), phrase);
  }

  private static Diagnosis.Findings instruction(Fault fault, Fix fix, Vocabulary vocabulary) {
    if (fix.edits().isEmpty()) {
      return new Diagnosis.Findings("", fault.reason(), 0, "", List.of(), fix, null);
    }
    // The error is that of the word which could not be read, if there is one.
    Edit first =
        fix.edits().stream()
            .filter(edit -> fault.isUnreadable() && edit.position() == fault.position())
            .findFirst()
            .orElse(fix.edits().get(0));
    Reason reason = fault.reason();
    if (!fault.isUnreadable()) {
      reason =
          first.given().isEmpty() || first.corrected().isEmpty() ? Reason.LENGTH : Reason.CHECKSUM;
    }
    Stream<String> nearest = nearest(fault, vocabulary).stream().map(vocabulary::word);
    List<String> suggestions =
        Stream.concat(Stream.of(first.corrected()), nearest)
            .filter(word -> !word.isEmpty())
            .distinct()
            .limit(SUGGESTIONS)
            .toList();
    String message = fix.edits().stream().map(Edit::toString).collect(Collectors.joining("; "));
    if (!fix.confirmed()) {
      message +=
          " if the data is right; it is part of the checksum, which a repair does not rewrite, so"
              + " check it against its source";
    }
    return new Diagnosis.Findings(
        message,
        reason,
        first.position(),
        first.given(),
        suggestions,
        fix.confirmed() ? fix : null,
        null);
  }

  private static List<Integer> nearest(Fault fault, Vocabulary vocabulary) {
    if (!fault.isUnreadable()
        || fault.word().isEmpty()
        || !fault.suggestions().isEmpty()
        || vocabulary.respelled(fault.word()) >= 0) {
      return List.of();
    }
    return Arrays.stream(vocabulary.nearest(fault.word())).boxed().toList();
  }

  private static Fault suggesting(Fault fault, Vocabulary vocabulary, List<Integer> symbols) {
    if (symbols.isEmpty()) {
      return fault.hasRemedy()
          ? fault
          : fault.with("; check the word, the scheme and the list", List.of());
    }
    List<String> words = symbols.stream().limit(SUGGESTIONS).map(vocabulary::word).toList();
    return fault.with(
        "; did you mean "
            + words.stream().map(Printable::quote).collect(Collectors.joining(", "))
            + "?",
        words);
  }
}
