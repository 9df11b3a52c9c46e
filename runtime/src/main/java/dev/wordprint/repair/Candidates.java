package dev.wordprint.repair;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The words that one place of a phrase may hold, the likeliest first.
 *
 * @param costs as in {@link SlipCosts}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Candidates(int[] symbols, float[] costs) {
  static Candidates only(int symbol) {
    return new Candidates(new int[] {symbol}, new float[1]);
  }

  /** Sorts the symbols whose cost is finite. */
  static Candidates of(float[] costsBySymbol) {
    // A float that is not negative sorts as its bits do.
    long[] keys = new long[costsBySymbol.length];
    int count = 0;
    for (int symbol = 0; symbol < keys.length; symbol++) {
      if (Float.isFinite(costsBySymbol[symbol])) {
        keys[count++] = (long) Float.floatToIntBits(costsBySymbol[symbol]) << 32 | symbol;
      }
    }
    Arrays.sort(keys, 0, count);
    Candidates sorted = new Candidates(new int[count], new float[count]);
    for (int i = 0; i < count; i++) {
      sorted.symbols[i] = (int) keys[i];
      sorted.costs[i] = costsBySymbol[sorted.symbols[i]];
    }
    return sorted;
  }

  int size() {
    return symbols.length;
  }

  Candidates keeping(IntPredicate wanted) {
    int[] kept = IntStream.range(0, size()).filter(i -> wanted.test(symbols[i])).toArray();
    Candidates fewer = new Candidates(new int[kept.length], new float[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      fewer.symbols[i] = symbols[kept[i]];
      fewer.costs[i] = costs[kept[i]];
    }
    return fewer;
  }
}
