package dev.wordprint.decoding;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Edit;
import dev.wordprint.repair.Fix;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out why a text does not decode: which words to change, or which scheme it is from. */
final class Inquiry {
  private static final int SUGGESTIONS = 5;

  private final TextDecoder decoder;
  private final String text;

  /** The readings with the fewest unreadable words; none if the text is too long or garbled. */
  private final List<Transcription> best;

  private Inquiry(TextDecoder decoder, String text) {
    this.decoder = decoder;
    this.text = text;
    best = Transcription.best(decoder, text);
  }

  /** Examines a text, or the phrase within it if it has a label or comes from a log. */
  static Diagnosis.Findings of(TextDecoder decoder, String text, @Nullable Fault known) {
    Optional<Fault> foreign = decoder.scheme().foreign(text.strip());
    if (foreign.isPresent()) {
      return Diagnosis.Findings.of(foreign.get());
    }
    String phrase = decoder.phraseWithin(text);
    return new Inquiry(decoder, phrase).run(phrase.equals(text) ? known : null);
  }

  /**
   * Returns the best explanation, and the one repair that fits if there is one.
   *
   * @param known the fault that decoding found, unless the language was in doubt
   */
  private Diagnosis.Findings run(@Nullable Fault known) {
    Scheme scheme = best.isEmpty() ? decoder.scheme() : best.get(0).scheme();
    Fault fault =
        known != null ? known : requireNonNull(Reading.of(decoder, scheme, text, true).fault());
    if (best.isEmpty() || fault.reason() == Reason.LIMIT) {
      return Diagnosis.Findings.of(withNearest(fault, scheme.vocabulary()));
    }
    List<Fix> fixes = distinctFixes();
    if (fixes.size() > 1) {
      return Diagnosis.Findings.of(
          fault.with(
              "; " + fixes.size() + " different repairs fit, so none is offered", List.of()));
    }
    return fixes.isEmpty()
        ? Diagnosis.Findings.of(explained(fault, best.get(0)))
        : instruction(fault, fixes.get(0), scheme.vocabulary());
  }

  /** Adds the nearest words to the fault of an unreadable word. */
  static Fault withNearest(Fault fault, Vocabulary vocabulary) {
    return suggesting(fault, vocabulary, nearest(fault, vocabulary));
  }

  private List<Fix> distinctFixes() {
    List<Fix> fixes = new ArrayList<>();
    for (Transcription reading : best) {
      for (Fix fix : reading.scheme().fixes(reading.phrase(), best.size())) {
        if (fix.data().length <= decoder.limits().maxBytes()
            && fixes.stream().noneMatch(other -> Arrays.equals(other.data(), fix.data()))) {
          fixes.add(fix);
        }
      }
    }
    return fixes;
  }

  private Fault explained(Fault fault, Transcription reading) {
    Phrase phrase = reading.phrase();
    String hint = OtherSchemes.recognise(text, decoder.spec(), phrase);
    if (!hint.isEmpty()) {
      return fault.with("; these look like " + hint, List.of());
    }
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
        fix.confirmed() ? fix : null);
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
