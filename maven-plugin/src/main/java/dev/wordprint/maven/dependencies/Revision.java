package dev.wordprint.maven.dependencies;

import java.util.Set;
import java.util.TreeSet;

/**
 * Which entries a list has once it is written again, by their coordinates.
 *
 * @param declared hashed now, and told of by a POM
 * @param recorded hashed now, and known only from a build that ran
 * @param kept taken over from the earlier list
 */
record Revision(Set<String> declared, Set<String> recorded, Set<String> kept, boolean merged) {
  /** The entries of the earlier list. */
  record Earlier(Set<String> declared, Set<String> recorded, boolean merged) {
    static final Earlier NONE = new Earlier(Set.of(), Set.of(), false);

    static Earlier of(DependencyList list) {
      return new Earlier(
          without(list.listed(), list.recorded()), list.recorded(), list.coverage().merged());
    }
  }

  /** What stays of the earlier list. */
  enum Keeping {
    NOTHING,
    RECORDED,
    ALL
  }

  /**
   * Works it out.
   *
   * @param surveyed what the POMs tell of in this build
   * @param seen what else this build has a file for
   */
  static Revision of(Earlier earlier, Set<String> surveyed, Set<String> seen, Keeping keeping) {
    Set<String> declared = new TreeSet<>(surveyed);
    Set<String> kept = new TreeSet<>(keeping == Keeping.NOTHING ? Set.of() : earlier.recorded());
    if (keeping == Keeping.ALL) {
      kept.addAll(earlier.declared());
      seen.stream().filter(earlier.declared()::contains).forEach(declared::add);
    }
    boolean differs = !earlier.equals(Earlier.NONE) && !surveyed.equals(earlier.declared());
    return new Revision(
        declared,
        without(seen, declared),
        without(without(kept, declared), seen),
        keeping == Keeping.ALL && (earlier.merged() || differs));
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(some);
    return rest;
  }
}
