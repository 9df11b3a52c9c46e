package dev.wordprint.maven.release;

import dev.wordprint.wordlists.text.Printable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;

/**
 * Notices the patterns that match nowhere. A misspelt one would silently change what a release
 * vouches for, but an inherited one need not match in every module.
 */
final class Patterns {
  private final Set<String> classifierPatterns = new LinkedHashSet<>();
  private final Set<String> classifiers = new TreeSet<>();
  private final Map<String, String> complaints = new LinkedHashMap<>();
  private final Set<String> matched = new HashSet<>();

  private boolean filesExcused;

  /** Lets file patterns go unmatched, where only some of the modules or files are there. */
  void excuseFiles() {
    filesExcused = true;
  }

  void tryClassifiers(ManifestRequest settings) {
    classifierPatterns.addAll(settings.includeClassifiers());
    classifierPatterns.addAll(settings.excludeClassifiers());
  }

  /** Returns the test of whether a goal lists a classifier. */
  static Predicate<String> classifierFilter(ManifestRequest settings) {
    List<String> includes = settings.includeClassifiers();
    List<String> excludes = settings.excludeClassifiers();
    return classifier ->
        classifier.isEmpty()
            || ((includes.isEmpty() || matches(includes, classifier))
                && !matches(excludes, classifier));
  }

  void sawClassifier(String classifier) {
    if (!classifier.isEmpty()) {
      classifiers.add(classifier);
    }
  }

  /** Notes one use of a file set's pattern, and what to say if no use matches. */
  void tried(String pattern, boolean matches, String complaint) {
    complaints.putIfAbsent(pattern, complaint);
    if (matches) {
      matched.add(pattern);
    }
  }

  /** Returns what is wrong with the first file pattern that has not matched. */
  Optional<String> unmatchedFiles() {
    return complaints.entrySet().stream()
        .filter(complaint -> !filesExcused && !matched.contains(complaint.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Optional<String> unmatchedClassifier() {
    return classifierPatterns.stream()
        .filter(pattern -> classifiers.stream().noneMatch(seen -> matches(List.of(pattern), seen)))
        .findFirst()
        .map(
            pattern ->
                "the classifier pattern "
                    + Printable.quote(pattern)
                    + " matches nothing; the build has "
                    + (classifiers.isEmpty()
                        ? "no classifiers"
                        : Printable.escape(String.join(", ", classifiers))));
  }

  private static boolean matches(List<String> patterns, String classifier) {
    return patterns.stream().anyMatch(pattern -> SelectorUtils.match(pattern, classifier));
  }
}
