package dev.wordprint.wordlists.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches for the displacements that give each word a slot of its own. See {@link WordHash}. */
final class PerfectHash {
  private final int bits;
  private final long[] hashes;
  private final BitSet taken = new BitSet();
  private int firstFree;

  private PerfectHash(int size) {
    bits = WordHash.slotBits(size);
    hashes = new long[size];
  }

  /**
   * Returns each bucket's displacement and then each slot's word, or null if this seed cannot part
   * two words, as about two seeds in three cannot when every slot is needed.
   */
  static int @Nullable [] search(List<String> words, int seed) {
    return new PerfectHash(words.size()).place(words, WordHash.multiplier(seed));
  }

  private int @Nullable [] place(List<String> words, long multiplier) {
    int[][] buckets = new int[1 << (bits - 1)][0];
    for (int i = 0; i < hashes.length; i++) {
      String word = words.get(i);
      hashes[i] = WordHash.of(multiplier, word, 0, word.length());
      int bucket = WordHash.bucket(hashes[i], bits);
      int twin = twin(buckets[bucket], i);
      if (twin < 0) {
        buckets[bucket] = Arrays.copyOf(buckets[bucket], buckets[bucket].length + 1);
        buckets[bucket][buckets[bucket].length - 1] = i;
      } else if (!words.get(twin).equals(word)) { // Of the one known duplicate, the first is found.
        return null;
      }
    }
    // The fullest buckets choose first; a bucket of one word fits any slot that is left.
    Arrays.sort(buckets, Comparator.comparingInt(bucket -> -bucket.length));
    int[] numbers = new int[buckets.length + (1 << bits)];
    for (int i = 0; i < buckets.length && buckets[i].length > 0; i++) {
      int displacement = displacement(buckets[i]);
      if (displacement < 0) {
        return null;
      }
      numbers[WordHash.bucket(hashes[buckets[i][0]], bits)] = displacement;
      for (int word : buckets[i]) {
        taken.set(slot(word, displacement));
        numbers[buckets.length + slot(word, displacement)] = word;
      }
    }
    return numbers;
  }

  /** Returns a word of the bucket that no displacement can part from this one, or -1. */
  private int twin(int[] bucket, int word) {
    for (int other : bucket) {
      if (slot(other, 0) == slot(word, 0)) {
        return other;
      }
    }
    return -1;
  }

  private int displacement(int[] bucket) {
    if (bucket.length == 1) {
      firstFree = taken.nextClearBit(firstFree);
      return slot(bucket[0], firstFree);
    }
    for (int displacement = 0; displacement < 1 << bits; displacement++) {
      int free = 0;
      while (free < bucket.length && !taken.get(slot(bucket[free], displacement))) {
        free++;
      }
      if (free == bucket.length) {
        return displacement;
      }
    }
    return -1;
  }

  private int slot(int word, int displacement) {
    return WordHash.slot(hashes[word], bits, displacement) & ((1 << bits) - 1);
  }
}
