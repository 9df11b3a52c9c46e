package dev.wordprint.wordlists.checks;

import java.util.function.IntFunction;

/** Finds numbered texts by their content. It holds no text, and so is a tenth of a HashMap. */
final class TextIndex {
  private static final long PRIME = 0x9E3779B97F4A7C15L;

  private final IntFunction<String> texts;

  /** The low half of a text's hash, above its number plus one; 0 in an empty slot. */
  private final long[] slots;

  TextIndex(int size, IntFunction<String> texts) {
    this.texts = texts;
    slots = new long[Integer.highestOneBit(Math.max(1, size - 1)) * 4];
  }

  /** Adds a number, unless an earlier one has its text; returns that one, or -1. */
  int putIfAbsent(int number) {
    String text = texts.apply(number);
    long hash = hash(text);
    int slot = slot(text, hash);
    int earlier = (int) slots[slot] - 1;
    if (earlier < 0) {
      slots[slot] = hash << 32 | (number + 1L);
    }
    return earlier;
  }

  /** Returns the number of a text, or -1. */
  int find(String text) {
    return (int) slots[slot(text, hash(text))] - 1;
  }

  private int slot(String text, long hash) {
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] != 0
        && ((int) (slots[slot] >>> 32) != (int) hash
            || !texts.apply((int) slots[slot] - 1).equals(text))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Not String.hashCode, under which a list such as "Aa", "BB" is all one slot. */
  private static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (Long.rotateLeft(hash, 29) ^ text.charAt(i)) * PRIME;
    }
    return (hash ^ hash >>> 31) * PRIME;
  }
}
