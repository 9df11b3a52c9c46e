package dev.wordprint.scheme;

import dev.wordprint.repair.Candidates;
import dev.wordprint.repair.Criterion;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a search for the slips in a {@code cid} phrase goes by: its format and its check words. */
final class CidCriterion implements Criterion, Criterion.Linear {
  /**
   * The budget of a first try, for a phrase of up to the usual length. It grows with a longer one,
   * since solving for one wrong word takes 2,048 for each place.
   */
  private static final int FIRST_TRY = 80_000;

  /** That of a try with answers. The search for the question before it has had as much again. */
  private static final int LATER_TRY = 40_000;

  /** A longer text is no phrase of the usual length, however its words were split. */
  private static final int MOST_HEARD = 3 * CidScheme.USUAL_WORDS;

  /** A length that the CID's header does not tell costs about as much as a wrong word there. */
  private static final float UNUSUAL_LENGTH = 18f;

  /** By kind, its cost. Release phrases and most files are raw, and directories are dag-pb. */
  private static final float[] KINDS = {7f, 3f, 2f, 0f, 5f, 5f, 5f, 6f};

  private static final Candidates ANY_KIND = kindWords(KINDS);
  private static final Candidates KIND_0 = kindWords(new float[1]);

  private static Candidates kindWords(float[] costs) {
    Candidates.Builder words = new Candidates.Builder();
    for (int symbol = 0; symbol <= ElevenBitGroups.MASK; symbol++) {
      if ((symbol & 0xFF) < costs.length) {
        words.add(symbol, costs[symbol & 0xFF]);
      }
    }
    return words.build();
  }

  @Override
  public byte @Nullable [] tryDecode(int[] words) {
    return ReedSolomon.isSealed(words) ? CidScheme.cid(words) : null;
  }

  /**
   * Only kind 0 has another length than the usual. One slip leaves either the CID's header, which
   * tells that length, or the kind.
   */
  @Override
  public List<Length> lengths(int[] given, int counted) {
    List<Length> lengths = new ArrayList<>();
    int announced = CidScheme.announcedLength(given);
    int kindWord = given.length - ReedSolomon.CHECK_WORDS - 1;
    // An unreadable kind may be 0 too, but is then a slip of its own.
    int kind = kindWord < 0 ? 1 : given[kindWord];
    int slack = kind < 0 ? 0 : (kind & 0xFF) == 0 ? 1 : -1;
    if (given.length <= MOST_HEARD) {
      lengths.add(new Length(CidScheme.USUAL_WORDS, 0));
    }
    for (int words = ReedSolomon.CHECK_WORDS + 1; words <= CidScheme.MAX_WORDS; words++) {
      boolean isAnnounced = words == announced && Math.abs(words - counted) <= 2 + words / 4;
      boolean isCounted = Math.abs(words - given.length) <= slack;
      if (words != CidScheme.USUAL_WORDS && (isAnnounced || isCounted)) {
        lengths.add(new Length(words, isAnnounced ? 0 : UNUSUAL_LENGTH));
      }
    }
    return lengths;
  }

  @Override
  public Budget budget(Phrase phrase, boolean hasAnswers) {
    if (hasAnswers) {
      return new Budget(0, LATER_TRY, LATER_TRY);
    }
    long phrases =
        (long) FIRST_TRY
            * Math.max(phrase.symbols().length, CidScheme.USUAL_WORDS)
            / CidScheme.USUAL_WORDS;
    return new Budget(phrases, FIRST_TRY, phrases);
  }

  @Override
  public @Nullable Candidates allowed(int length, int place) {
    return place != length - ReedSolomon.CHECK_WORDS - 1
        ? null
        : length == CidScheme.USUAL_WORDS ? ANY_KIND : KIND_0;
  }

  @Override
  public Linear linear() {
    return this;
  }

  @Override
  public int bits() {
    return ReedSolomon.CHECK_WORDS * ElevenBitGroups.BITS;
  }

  @Override
  public long share(int length, int place, int symbol) {
    return ReedSolomon.share(length, place, symbol);
  }

  @Override
  public long expectedSum(int length) {
    return ReedSolomon.sealedSum(length);
  }

  @Override
  public int @Nullable [] solve(int length, long sum, int[] places) {
    return ReedSolomon.solve(length, sum, places);
  }
}
