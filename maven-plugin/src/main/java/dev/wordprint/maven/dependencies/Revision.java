package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.DependencyList.Marks;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Decides which entries a list has once it is written again, by their coordinates.
 *
 * @param adds whether this build is one more that the list is to serve
 * @param hasAllModules whether it would have found every file that the POMs name
 * @param ranAll whether it would have resolved every recorded file too
 */
record Revision(boolean adds, boolean hasAllModules, boolean ranAll) {
  /**
   * Returns the entries.
   *
   * @param declared what the POMs name in this build
   * @param used those, and what else this build has a file for
   * @param needs gives the POMs that some files' dependencies lead to
   */
  SortedMap<String, Marks> of(
      Map<String, Marks> earlier,
      Set<String> declared,
      Set<String> used,
      UnaryOperator<Set<String>> needs) {
    SortedMap<String, Marks> entries = new TreeMap<>();
    for (String key : used) {
      Marks old = earlier.getOrDefault(key, new Marks(adds && !earlier.isEmpty(), false));
      boolean staysRecorded = old.recorded() && (adds || !hasAllModules);
      entries.put(key, new Marks(old.variant(), staysRecorded || !declared.contains(key)));
    }
    Map<String, Marks> unused = new TreeMap<>(earlier);
    unused.keySet().removeAll(used);
    // The versions that every build had a file of, and that this one has given up.
    Set<String> givenUp = new HashSet<>();
    unused.forEach(
        (key, marks) -> {
          if (isMissed(marks) && !adds) {
            givenUp.add(Resolved.pomOf(key));
          }
        });
    Set<String> variants = new TreeSet<>();
    unused.forEach(
        (key, marks) -> {
          if (marks.variant() && !givenUp.contains(Resolved.pomOf(key))) {
            variants.add(key);
          }
        });
    Set<String> stillNeeded = givenUp.isEmpty() ? Set.of() : needs.apply(variants);
    unused.forEach(
        (key, marks) -> {
          String pom = Resolved.pomOf(key);
          if (!givenUp.contains(pom) || stillNeeded.contains(pom)) {
            entries.put(key, new Marks(marks.variant() || isMissed(marks), marks.recorded()));
          } else if (!marks.variant() && !isMissed(marks)) {
            entries.put(key, marks);
          }
        });
    return entries;
  }

  /** Tells whether this build would have used an entry, if it were still of every build. */
  private boolean isMissed(Marks marks) {
    return !marks.variant() && hasAllModules && (ranAll || !marks.recorded());
  }
}
