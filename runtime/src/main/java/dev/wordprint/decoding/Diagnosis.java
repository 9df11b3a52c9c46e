package dev.wordprint.decoding;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.scheme.Edit;
import dev.wordprint.scheme.Fix;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out why a text does not decode: which words to change, or which scheme it is from. */
final class Diagnosis {
  private static final int SUGGESTIONS = 5;

  private record Reading(Scheme scheme, Phrase phrase) {}

  private final Interpreter interpreter;
  private final CharSequence text;

  /** The readings with the fewest unreadable words; none if the text is too long or garbled. */
  private final List<Reading> best = new ArrayList<>();

  Diagnosis(Interpreter interpreter, CharSequence text, List<Scheme> candidates) {
    this.interpreter = interpreter;
    this.text = text;
    int fewest = Integer.MAX_VALUE;
    for (Scheme scheme : text.length() > Interpreter.MAX_PHRASE ? List.<Scheme>of() : candidates) {
      Phrase phrase = Phrase.read(text, scheme.vocabulary(), interpreter.separator());
      if (phrase != null && phrase.unreadable().size() <= fewest) {
        if (phrase.unreadable().size() < fewest) {
          best.clear();
        }
        fewest = phrase.unreadable().size();
        best.add(new Reading(scheme, phrase));
      }
    }
  }

  /**
   * Returns the one repair that fits if it is wanted, and otherwise throws the best explanation.
   *
   * @param known the fault that decoding found, unless the language was in doubt
   */
  Fix repairOrThrow(@Nullable Fault known, boolean repairs) {
    Scheme scheme = best.isEmpty() ? interpreter.scheme() : best.get(0).scheme();
    Fault fault =
        known != null ? known : requireNonNull(interpreter.start(scheme, text, true).run());
    if (best.isEmpty() || fault.reason() == Reason.LIMIT) {
      throw withNearest(fault, scheme.vocabulary()).exception();
    }
    List<Fix> fixes = distinctFixes();
    if (fixes.size() > 1) {
      throw fault
          .with("; " + fixes.size() + " different repairs fit, so none is offered", List.of())
          .exception();
    }
    if (fixes.isEmpty()) {
      throw explained(fault, best.get(0)).exception();
    }
    if (repairs && fixes.get(0).confirmed()) {
      return fixes.get(0);
    }
    throw instruction(fault, fixes.get(0), scheme.vocabulary());
  }

  /** Adds the nearest words to the fault of an unreadable word. */
  static Fault withNearest(Fault fault, Vocabulary vocabulary) {
    return suggesting(fault, vocabulary, nearest(fault, vocabulary));
  }

  private List<Fix> distinctFixes() {
    List<Fix> fixes = new ArrayList<>();
    for (Reading reading : best) {
      for (Fix fix : reading.scheme().fixes(reading.phrase())) {
        if (fix.data().length <= interpreter.limits().maxBytes()
            && fixes.stream().noneMatch(other -> Arrays.equals(other.data(), fix.data()))) {
          fixes.add(fix);
        }
      }
    }
    return fixes;
  }

  private Fault explained(Fault fault, Reading reading) {
    Phrase phrase = reading.phrase();
    String hint = OtherSchemes.recognise(text, interpreter.entry(), phrase);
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
    return suggesting(fault, phrase.vocabulary(), nearest);
  }

  private static DecodeException instruction(Fault fault, Fix fix, Vocabulary vocabulary) {
    Edit first = fix.edits().get(0);
    Reason reason = fault.reason();
    if (reason != Reason.UNKNOWN_WORD && reason != Reason.AMBIGUOUS) {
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
    return new DecodeException(message, reason, first.position(), first.given(), suggestions);
  }

  private static List<Integer> nearest(Fault fault, Vocabulary vocabulary) {
    boolean unreadable =
        fault.reason() == Reason.UNKNOWN_WORD || fault.reason() == Reason.AMBIGUOUS;
    if (!unreadable || !fault.suggestions().isEmpty() || vocabulary.respelled(fault.word()) >= 0) {
      return List.of();
    }
    return Arrays.stream(vocabulary.nearest(fault.word())).boxed().toList();
  }

  private static Fault suggesting(Fault fault, Vocabulary vocabulary, List<Integer> symbols) {
    if (symbols.isEmpty()) {
      boolean lacksRemedy = fault.reason() == Reason.UNKNOWN_WORD && !fault.text().contains(";");
      return lacksRemedy
          ? fault.with("; check the word, the scheme and the list", List.of())
          : fault;
    }
    List<String> words = symbols.stream().limit(SUGGESTIONS).map(vocabulary::word).toList();
    return fault.with(
        "; did you mean "
            + words.stream().map(Printable::quote).collect(Collectors.joining(", "))
            + "?",
        words);
  }
}
