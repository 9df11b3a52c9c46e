package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Edit;
import dev.wordprint.repair.Fix;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Search;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What the schemes that end in a CRC-32 share: its check, and the search for bad words. */
final class Crc {
  static final int BYTES = 4;

  static final Fault MISMATCH =
      Fault.of(
          Reason.CHECKSUM,
          "the checksum does not match, so a word is wrong, missing or out of order; compare the"
              + " words with their source");

  /** The search gives up rather than decode more words than this, over all its candidates. */
  private static final long MAX_WORK = 1L << 26;

  /** Each candidate has a chance of 2^-32 to fit by accident, so their number is bounded too. */
  private static final long MAX_CANDIDATES = 1L << 21;

  /** The most combinations of likely words; all of them pass by accident less than once in 10^5. */
  private static final int BUDGET = 40_000;

  private static final int MAX_RANKED_WORK = 1 << 22;
  private static final int MAX_RANKED_WORDS = 256;

  /** Ranking takes time for each unreadable word and each word of the list. */
  private static final int MAX_COMPARISONS = 1 << 19;

  private Crc() {}

  /** Removes a big-endian CRC from the end of the output and checks the rest against it. */
  static @Nullable Fault checkTrailer(ByteSink out, CRC32 crc) {
    out.release(BYTES, crc);
    if (out.held() < BYTES) {
      return Fault.of(
          Reason.LENGTH,
          "there are too few words to hold even the checksum; give the whole phrase");
    }
    return out.remove(BYTES) == crc.getValue() ? null : MISMATCH;
  }

  /**
   * Returns the repairs by likely words, or by any word at one place.
   *
   * @param checkWords how many words at the end hold nothing but the CRC
   */
  static List<Fix> fixes(Scheme scheme, Phrase phrase, Ranking ranking, int checkWords) {
    int holes = phrase.unreadable().size();
    List<Fix> single =
        holes == 0 ? atOnePlace(scheme, phrase, ranking.size(), checkWords) : List.of();
    int length = phrase.symbols().length;
    long blanks =
        phrase.unreadable().keySet().stream()
            .filter(at -> Ranking.isBlank(phrase.typed(at)))
            .count();
    if (single.isEmpty()
        && length > 0
        && length <= MAX_RANKED_WORDS
        && blanks < 2
        && (long) holes * ranking.size() <= MAX_COMPARISONS) {
      Optional<Fix> likely =
          Search.ofAnyLength(
              phrase, ranking, scheme, checkWords, Math.min(BUDGET, MAX_RANKED_WORK / length));
      if (likely.isPresent()) {
        return List.of(likely.get());
      }
    }
    return holes == 1 ? atOnePlace(scheme, phrase, ranking.size(), checkWords) : single;
  }

  /**
   * Tries every symbol in place of the one unreadable word, or of each word if all are readable.
   */
  private static List<Fix> atOnePlace(
      Scheme scheme, Phrase phrase, int symbolCount, int checkWords) {
    int[] words = phrase.symbols().clone();
    int[] holes = phrase.holes();
    int[] places = holes.length > 0 ? holes : IntStream.range(0, words.length).toArray();
    long candidates = (long) places.length * symbolCount;
    if (candidates > MAX_CANDIDATES || candidates * words.length > MAX_WORK) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    for (int place : places) {
      for (int symbol = 0; symbol < symbolCount; symbol++) {
        words[place] = symbol;
        byte[] data = scheme.tryDecode(words);
        if (data != null) {
          boolean confirmed = holes.length > 0 || place < words.length - checkWords;
          fixes.add(new Fix(data, List.of(Edit.replace(phrase, place, symbol)), confirmed));
        }
      }
      words[place] = phrase.symbols()[place];
    }
    return fixes;
  }
}
