package dev.wordprint.decoding;

import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.LineBreaks;
import dev.wordprint.text.TextWindow;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text spells in one scheme and list, or why it spells nothing.
 *
 * @param firstSymbol that of the first word, if it could be read
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Reading(byte @Nullable [] data, @Nullable Fault fault, int firstSymbol) {
  /** The most ways in which the doubtful line ends of one text are read. */
  private static final int MAX_WAYS = 256;

  static Reading of(Decoding decoding) {
    return new Reading(decoding.run(), decoding.fault(), decoding.firstSymbol);
  }

  /** Reads a text, and lets the scheme's rules decide line ends that may lie inside a word. */
  static Reading of(TextDecoder decoder, Scheme scheme, CharSequence text, boolean approximates) {
    boolean checked = decoder.checksLayout();
    LineBreaks usual = LineBreaks.usual(decoder.style(), checked);
    Reading first =
        of(decoder.start(scheme, new TextWindow(text), text.length(), approximates, usual));
    if (first.data != null || usual.doubts() == 0 || text.length() > TextDecoder.MAX_PHRASE) {
      return first;
    }
    Reading found = null;
    Reading likeliest = first;
    Deque<Long> ways = new ArrayDeque<>(List.of(0L));
    for (int tried = 0; !ways.isEmpty(); tried++) {
      long way = ways.remove();
      LineBreaks breaks = LineBreaks.turning(decoder.style(), checked, way);
      Reading reading =
          of(decoder.start(scheme, new TextWindow(text), text.length(), approximates, breaks));
      if (reading.data != null && decoder.spec().check() == SchemeSpec.Assurance.STRONG) {
        return reading;
      }
      if (tried == MAX_WAYS
          || (reading.data != null && found != null && !Arrays.equals(reading.data, found.data))) {
        return first;
      }
      found = reading.data != null ? reading : found;
      // Each way is reached once, by turning its doubts from the first to the last.
      for (int doubt = Long.SIZE - Long.numberOfLeadingZeros(way);
          doubt < breaks.doubts();
          doubt++) {
        ways.add(way | 1L << doubt);
      }
      likeliest = way == 0 ? reading : likeliest;
    }
    // If no way decodes, the text has another fault, which is the one to name.
    return found != null ? found : likeliest;
  }
}
