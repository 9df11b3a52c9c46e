package dev.wordprint.repair;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The words that one place of a phrase may hold, the likeliest first.
 *
 * @param costs as in {@link SlipCosts}
 * @param rest the cost of any word that is not named, or infinity if none can stand there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Candidates(int[] symbols, float[] costs, float rest) {
  static final float NEVER = Float.POSITIVE_INFINITY;

  static Candidates only(int symbol) {
    return new Candidates(new int[] {symbol}, new float[1], NEVER);
  }

  static Candidates any(float cost) {
    return new Candidates(new int[0], new float[0], cost);
  }

  int size() {
    return symbols.length;
  }

  /** Returns the cost of the likeliest word. */
  float least() {
    return size() > 0 ? Math.min(costs[0], rest) : rest;
  }

  float costOf(int symbol) {
    for (int i = 0; i < symbols.length; i++) {
      if (symbols[i] == symbol) {
        return costs[i];
      }
    }
    return rest;
  }

  Candidates withRest(float cost) {
    return new Candidates(symbols, costs, cost);
  }

  /** Returns the words by both what this says of them and what the other does. */
  Candidates and(Candidates other) {
    Builder both = new Builder();
    for (int i = 0; i < other.size(); i++) {
      both.add(other.symbols[i], other.costs[i] + costOf(other.symbols[i]));
    }
    for (int i = 0; i < size() && other.rest < NEVER; i++) {
      both.add(symbols[i], costs[i] + other.costOf(symbols[i]));
    }
    return both.build().withRest(rest + other.rest);
  }

  /** Collects words in any order. Of several costs for one word, the least counts. */
  public static final class Builder {
    private int[] symbols = new int[8];
    private float[] costs = new float[8];
    private int size;

    /** Takes a cost that is not negative. */
    public void add(int symbol, float cost) {
      if (size == symbols.length) {
        symbols = Arrays.copyOf(symbols, 2 * size);
        costs = Arrays.copyOf(costs, 2 * size);
      }
      symbols[size] = symbol;
      costs[size] = cost;
      size += cost < NEVER ? 1 : 0;
    }

    /** Returns these words and no others. */
    public Candidates build() {
      // A float that is not negative sorts as its bits do.
      long[] keys = new long[size];
      for (int i = 0; i < size; i++) {
        keys[i] = (long) Float.floatToIntBits(costs[i]) << 32 | symbols[i];
      }
      Arrays.sort(keys);
      BitSet seen = new BitSet();
      int count = 0;
      for (long key : keys) {
        if (!seen.get((int) key)) {
          seen.set((int) key);
          symbols[count] = (int) key;
          costs[count++] = Float.intBitsToFloat((int) (key >> 32));
        }
      }
      size = count;
      return new Candidates(Arrays.copyOf(symbols, count), Arrays.copyOf(costs, count), NEVER);
    }
  }
}
