package dev.wordprint.repair;

/** A set of numbers other than 0, without the boxes that took a sixth of a search's time. */
final class SumSet {
  private long[] slots = new long[256];
  private int size;

  /** Returns whether the number is new. */
  boolean add(long number) {
    if (2 * size == slots.length) {
      long[] old = slots;
      slots = new long[4 * old.length];
      for (long kept : old) {
        if (kept != 0) {
          slots[slotOf(kept)] = kept;
        }
      }
    }
    int slot = slotOf(number);
    if (slots[slot] == number) {
      return false;
    }
    slots[slot] = number;
    size++;
    return true;
  }

  /** Returns where a number is, or the empty slot where it would be. */
  private int slotOf(long number) {
    int hash = Long.hashCode(number) * 0x9E3779B9;
    int slot = (hash ^ hash >>> 15) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != number) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
