package dev.wordprint.maven;

import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** Filters classifiers by patterns, and notices the patterns that never match. */
final class Classifiers {
  private final List<String> includes;
  private final List<String> excludes;
  private final Set<String> seen = new TreeSet<>();

  Classifiers(List<String> includes, List<String> excludes) {
    this.includes = includes;
    this.excludes = excludes;
  }

  boolean accepts(String classifier) {
    if (classifier.isEmpty()) {
      return true;
    }
    seen.add(classifier);
    return (includes.isEmpty() || matches(includes, classifier)) && !matches(excludes, classifier);
  }

  /** A misspelt pattern would silently change what a release vouches for. */
  void requireEveryPatternMatched() {
    for (String pattern : Stream.concat(includes.stream(), excludes.stream()).toList()) {
      if (seen.stream().noneMatch(classifier -> SelectorUtils.match(pattern, classifier))) {
        throw new IllegalArgumentException(
            "the classifier pattern "
                + Printable.quote(pattern)
                + " matches nothing; the build has "
                + (seen.isEmpty() ? "no classifiers" : Printable.escape(String.join(", ", seen))));
      }
    }
  }

  private static boolean matches(List<String> patterns, String classifier) {
    return patterns.stream().anyMatch(pattern -> SelectorUtils.match(pattern, classifier));
  }
}
