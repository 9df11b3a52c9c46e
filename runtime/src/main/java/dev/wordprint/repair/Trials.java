package dev.wordprint.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts readings to a scheme's check, and knows which it has had before. For one thread. */
final class Trials {
  /** A reading that passes, what it costs, and what it spells. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Pass(Way way, float cost, byte[] data) {}

  private final SumSet sums = new SumSet();
  private final int listSize;

  Trials(int listSize) {
    this.listSize = listSize;
  }

  /** Returns for how many phrases a reading stands: all that its open places can make. */
  long phrases(int open) {
    return switch (OpenPlaces.count(open)) {
      case 0 -> 1;
      case 1 -> listSize;
      case 2 -> (long) listSize * listSize;
      default -> Long.MAX_VALUE;
    };
  }

  /** Tells whether a reading may pass where all before it have failed. */
  boolean isNew(Trellis trellis, long sum, int open) {
    Criterion.Linear code = trellis.check.linear();
    return code == null
        || (sum == 0 && open == OpenPlaces.NONE)
        || sums.add((long) open << code.bits() | sum);
  }

  /** Returns the phrases that pass, of the reading that a walk is at. */
  List<Pass> of(Walk walk, Trellis trellis, float cost, long sum, int open) {
    Criterion.Linear code = trellis.check.linear();
    if (code != null && open == OpenPlaces.NONE && sum != 0) {
      return List.of();
    }
    int[] places = OpenPlaces.unpacked(open);
    List<Pass> passes = new ArrayList<>(0);
    if (code == null || places.length == 0) {
      tryAll(walk.way(trellis), places, cost, passes);
      return passes;
    }
    int[] solved = code.solve(trellis.length, sum, places);
    if (solved != null) {
      Way way = walk.way(trellis);
      for (int i = 0; i < places.length; i++) {
        way.words()[places[i]] = solved[i];
      }
      tryAll(way, new int[0], cost, passes);
    }
    return passes;
  }

  private void tryAll(Way way, int[] places, float cost, List<Pass> passes) {
    if (places.length == 0) {
      byte[] data = way.trellis().check.tryDecode(way.words());
      if (data != null) {
        passes.add(new Pass(new Way(way.trellis(), way.steps(), way.words().clone()), cost, data));
      }
      return;
    }
    int[] others = Arrays.copyOfRange(places, 1, places.length);
    for (int symbol = 0; symbol < listSize; symbol++) {
      way.words()[places[0]] = symbol;
      tryAll(way, others, cost, passes);
    }
  }
}
