package dev.wordprint.repair;

/** The places of a reading that may hold any word, packed into a number. A check solves for two. */
final class OpenPlaces {
  static final int NONE = 0;
  static final int TOO_MANY = -1;

  private static final int BITS = 15;

  private OpenPlaces() {}

  static int of(Trellis.Step step) {
    return step.kind() == Trellis.Kind.OPEN ? step.from().place + 1 : NONE;
  }

  static int joined(int earlier, int later) {
    if (earlier == NONE || later == NONE) {
      return earlier | later;
    }
    return count(earlier) + count(later) > 2 ? TOO_MANY : earlier << BITS | later;
  }

  /** Returns 3 for too many. */
  static int count(int open) {
    return open == NONE ? 0 : open == TOO_MANY ? 3 : open >> BITS == 0 ? 1 : 2;
  }

  static int[] unpacked(int open) {
    int last = (open & ((1 << BITS) - 1)) - 1;
    return open == NONE
        ? new int[0]
        : count(open) == 1 ? new int[] {last} : new int[] {(open >> BITS) - 1, last};
  }
}
