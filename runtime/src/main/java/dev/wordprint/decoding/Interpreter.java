package dev.wordprint.decoding;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.scheme.Fix;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.WordReader;
import dev.wordprint.text.WordWriter;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes for a codec: finds the language where there is a choice, and has failures explained.
 *
 * @param languages the other lists to try, if the user has named none
 */
public record Interpreter(
    Catalog entry, Scheme scheme, @Nullable Languages languages, String separator, Limits limits) {
  /**
   * The longest text of a scheme whose phrases are short, and the longest that gets a diagnosis.
   */
  public static final int MAX_PHRASE = 1 << 17;

  public byte[] decode(CharSequence text) {
    return read(text, false).data();
  }

  public Fix repair(CharSequence text) {
    return read(text, true);
  }

  public InputStream stream(Reader reader) {
    return new DecodingStream(this, reader);
  }

  private Fix read(CharSequence text, boolean repairs) {
    int limit = scheme.isShort() ? MAX_PHRASE : WordWriter.MAX_TEXT;
    if (text.length() > limit) {
      String remedy = scheme.isShort() ? "give one phrase" : "use decodingStream";
      throw Fault.of(
              Reason.LIMIT,
              "the text is longer than the limit of " + limit + " characters; " + remedy)
          .exception();
    }
    Decoding first = start(scheme, text, languages == null);
    Fault fault = first.run();
    byte[] data = fault == null ? first.out.finish() : null;
    if (languages != null && (data == null || Languages.isAlsoFrench(first.firstSymbol))) {
      data = detect(languages, text, data != null);
    }
    if (data != null) {
      return new Fix(data, List.of(), true);
    }
    Diagnosis diagnosis =
        new Diagnosis(this, text, languages == null ? List.of(scheme) : languages.all());
    return diagnosis.repairOrThrow(languages == null ? fault : null, repairs);
  }

  /** Returns what the text spells in the one language that fits, or null if none does. */
  private byte @Nullable [] detect(Languages choices, CharSequence text, boolean isEnglish) {
    // Words that are spelled out in one language outrank abbreviations in another.
    for (boolean approximates : new boolean[] {false, true}) {
      List<String> names = new ArrayList<>();
      byte[] data = null;
      for (String language :
          isEnglish ? List.of("bip39-english", "bip39-french") : Bundled.LANGUAGES) {
        Decoding attempt = start(choices.in(language), text, approximates);
        byte[] found = attempt.run() == null ? attempt.out.finish() : null;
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
        throw Fault.of(Reason.AMBIGUOUS, cause).with("", names).exception();
      }
      if (data != null) {
        return data;
      }
    }
    return null;
  }

  Decoding start(Scheme over, CharSequence text, boolean approximates) {
    WordReader reader =
        new WordReader(new TextWindow(text), over.vocabulary(), separator, approximates);
    return new Decoding(over, reader, limits, text.length());
  }
}
