package dev.wordprint.web.jdk;

/**
 * Mends TeaVM's regular expressions, so that the page reads a checksum file as the JVM does. Each
 * class here stands for TeaVM's hidden one of that name in {@code java.util.regex}.
 */
public final class Regex {
  private Regex() {}

  abstract static class AbstractSet {
    abstract int matches(int at, CharSequence text, MatchResultImpl state);

    abstract boolean hasConsumed(MatchResultImpl state);
  }

  abstract static class MatchResultImpl {
    abstract int getEnterCounter(int counter);

    abstract void setEnterCounter(int counter, int rounds);
  }

  abstract static class Quantifier {
    abstract int min();

    abstract int max();
  }

  /** A greedy {@code X{n,m}}. The matcher comes here from before it, and from the end of each X. */
  record CompositeGroupQuantifierSet(
      AbstractSet innerSet, AbstractSet next, Quantifier quantifier, int setCounter) {
    /**
     * TeaVM's own keeps its count while the rest of the pattern is matched, and so gets {@code (?:
     * [ab]{2})+} wrong from the second round on.
     */
    int matches(int at, CharSequence text, MatchResultImpl state) {
      int rounds = state.getEnterCounter(setCounter);
      boolean isEnough = rounds >= quantifier.min();
      boolean isStuck = isEnough && rounds > 0 && !innerSet.hasConsumed(state);
      int end = -1;
      if (!isStuck && rounds < quantifier.max()) {
        state.setEnterCounter(setCounter, rounds + 1);
        end = innerSet.matches(at, text, state);
      }
      if (end < 0 && isEnough) {
        state.setEnterCounter(setCounter, 0);
        end = next.matches(at, text, state);
      }
      state.setEnterCounter(setCounter, end < 0 ? rounds : 0);
      return end;
    }
  }
}
