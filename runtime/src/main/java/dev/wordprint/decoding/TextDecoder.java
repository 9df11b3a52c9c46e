package dev.wordprint.decoding;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.LineBreaks;
import dev.wordprint.text.StrictReader;
import dev.wordprint.text.Style;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.WordReader;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes for a codec, and finds the language where there is a choice.
 *
 * @param languages the other lists to try, if the user has named none
 * @param strict whether to read only what the style would write
 */
public record TextDecoder(
    SchemeSpec spec,
    Scheme scheme,
    @Nullable Languages languages,
    Style style,
    Limits limits,
    boolean strict) {
  /**
   * The longest text of a scheme whose phrases are short, and the longest that gets a diagnosis.
   */
  public static final int MAX_PHRASE = 1 << 17;

  /** The bytes that a text spells, or else what can tell why it spells none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Outcome(byte @Nullable [] data, @Nullable Diagnosis diagnosis) {}

  public Outcome decode(CharSequence text) {
    int limit = scheme.isShort() ? MAX_PHRASE : WordWriter.MAX_TEXT;
    if (text.length() > limit) {
      String remedy = scheme.isShort() ? "give one phrase" : "use decodingStream";
      return refusal(
          Fault.of(
              Reason.LIMIT,
              "the text is longer than the limit of " + limit + " characters; " + remedy));
    }
    if (strict) {
      Reading reading = Reading.of(start(new TextWindow(text), text.length()));
      return reading.fault() == null ? new Outcome(reading.data(), null) : refusal(reading.fault());
    }
    Outcome outcome = read(text);
    if (outcome != null && outcome.data() != null) {
      return outcome;
    }
    List<List<String>> guesses = guesses(text);
    for (List<String> group : guesses) {
      Outcome within = readOneOf(group);
      if (within != null) {
        return within;
      }
    }
    // What is wrong within the surroundings need not be what is wrong with the whole.
    return outcome != null && guesses.isEmpty()
        ? outcome
        : new Outcome(null, Diagnosis.of(this, text, Map.of()));
  }

  /** Examines a text together with what was said again for some places, counted from 1. */
  public Diagnosis answered(CharSequence text, Map<Integer, String> answers) {
    if (spec != SchemeSpec.CID || strict) {
      throw new BadInputException(
          (strict ? "a strict codec" : "the scheme " + spec.id())
              + " asks for no word again, and so takes no answers; correct the word in the text");
    }
    answers.forEach(
        (place, word) -> {
          if (place < 1 || word.isBlank()) {
            throw new BadInputException(
                "the answer for word "
                    + place
                    + (place < 1 ? " has no place; count from 1" : " is empty; give the word"));
          }
        });
    return text.length() > MAX_PHRASE
        ? requireNonNull(decode(text).diagnosis())
        : Diagnosis.of(this, text, Map.copyOf(answers));
  }

  /** Returns the part of a text that is likeliest to be the phrase; mostly, all of it. */
  public String phraseWithin(String text) {
    String best = text;
    long bestScore = Long.MIN_VALUE;
    List<List<String>> groups = guesses(text);
    for (String guess : groups.isEmpty() ? List.<String>of() : groups.get(0)) {
      for (Transcription reading : Transcription.best(this, guess)) {
        int words = reading.phrase().symbols().length;
        long score =
            scheme.usualLength() > 0
                ? -Math.abs(words - scheme.usualLength())
                : words - 3L * reading.phrase().unreadable().size();
        best = score > bestScore && words > 0 ? guess : best;
        bestScore = words > 0 ? Math.max(bestScore, score) : bestScore;
      }
    }
    return best;
  }

  private List<List<String>> guesses(CharSequence text) {
    return strict
            || text.length() > MAX_PHRASE
            || spec.check().compareTo(SchemeSpec.Assurance.WEAK) < 0
        ? List.of()
        : Surroundings.guesses(text.toString(), scheme);
  }

  /** Returns the one value among some guesses, a refusal if they have two, or null. */
  private @Nullable Outcome readOneOf(List<String> guesses) {
    Outcome found = null;
    for (String guess : guesses) {
      Outcome outcome = read(guess);
      if (outcome != null && outcome.data() != null) {
        if (found != null && !Arrays.equals(found.data(), outcome.data())) {
          return refusal(
              Fault.of(
                  Reason.AMBIGUOUS,
                  "the text holds more than one phrase; give the one that is meant"));
        }
        found = outcome;
      }
    }
    return found;
  }

  public TextDecoder with(Scheme newScheme, Style newStyle, Limits newLimits) {
    return new TextDecoder(spec, newScheme, languages, newStyle, newLimits, strict);
  }

  /** Starts to decode a text that is not at hand. */
  public Decoding start(TextWindow window) {
    return start(window, 4 * Decoding.BATCH);
  }

  /** Returns what explains a fault of a text that is no longer at hand. */
  public Diagnosis diagnosis(Fault fault) {
    return strict ? Diagnosis.plain(fault) : Diagnosis.withNearest(fault, scheme.vocabulary());
  }

  /** Returns the scheme over each list that a text may be in. */
  public List<Scheme> candidates() {
    return languages == null ? List.of(scheme) : languages.all();
  }

  /** Tells whether a word too many or too few would fail a check of the scheme. */
  boolean checksLayout() {
    return spec.check() == SchemeSpec.Assurance.STRONG
        || spec.check() == SchemeSpec.Assurance.PARITY;
  }

  Decoding start(
      Scheme over, TextWindow window, int length, boolean approximates, LineBreaks breaks) {
    return new Decoding(
        over,
        new WordReader(window, over.vocabulary(), style.separator(), approximates, breaks),
        limits,
        length);
  }

  private Decoding start(TextWindow window, int length) {
    return strict
        ? new Decoding(scheme, new StrictReader(window, scheme.vocabulary(), style), limits, length)
        : start(scheme, window, length, true, LineBreaks.usual(style, checksLayout()));
  }

  /** Returns null if the text is in no language. */
  private @Nullable Outcome read(CharSequence text) {
    Reading first = Reading.of(this, scheme, text, languages == null);
    if (languages != null
        && (first.data() == null || Languages.isAlsoFrench(first.firstSymbol()))) {
      return detect(languages, text, first.data() != null);
    }
    return new Outcome(
        first.data(), first.fault() == null ? null : Diagnosis.of(this, text, first.fault()));
  }

  /** Returns what the text spells in the one language that fits, or null if none does. */
  private @Nullable Outcome detect(Languages choices, CharSequence text, boolean isEnglish) {
    // Words that are spelled out in one language outrank abbreviations in another.
    for (boolean approximates : new boolean[] {false, true}) {
      List<String> names = new ArrayList<>();
      byte[] data = null;
      for (String language :
          isEnglish ? List.of("bip39-english", "bip39-french") : Bundled.LANGUAGES) {
        byte[] found = Reading.of(this, choices.in(language), text, approximates).data();
        if (found != null && !Arrays.equals(found, data)) {
          names.add(language);
          data = found;
        }
      }
      if (names.size() > 1) {
        String cause =
            "the words have different values in "
                + String.join(" and ", names)
                + "; name the word list";
        return refusal(Fault.of(Reason.AMBIGUOUS, cause).with("", names));
      }
      if (data != null) {
        return new Outcome(data, null);
      }
    }
    return null;
  }

  private static Outcome refusal(Fault fault) {
    return new Outcome(null, Diagnosis.plain(fault));
  }
}
