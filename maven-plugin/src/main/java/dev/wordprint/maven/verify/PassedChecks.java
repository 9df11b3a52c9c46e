package dev.wordprint.maven.verify;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The checks that have passed in a build, so that its modules need not repeat them. */
final class PassedChecks {
  /**
   * One way of checking a manifest.
   *
   * @param directory null if none is named, so that the files are looked for where they were built
   */
  record Work(
      Path manifest, @Nullable Path directory, boolean skipsMissing, @Nullable String phrase) {}

  private final Map<Work, MavenProject> passed = new HashMap<>();
  private final Set<Map.Entry<String, List<String>>> asked = new HashSet<>();

  /** Notes a pass. One with a phrase is also one without. */
  void pass(Work work, MavenProject module) {
    passed.put(work, module);
    passed.put(new Work(work.manifest(), work.directory(), work.skipsMissing(), null), module);
  }

  /** Returns the other module in which the same check has passed. */
  Optional<MavenProject> passedElsewhere(Work work, MavenProject module) {
    return Optional.ofNullable(passed.get(work)).filter(other -> !other.equals(module));
  }

  /** Notes that a release has passed in some repositories. */
  void noteAsked(String release, List<String> repositories) {
    asked.add(Map.entry(release, repositories));
  }

  boolean hasAsked(String release, List<String> repositories) {
    return asked.contains(Map.entry(release, repositories));
  }
}
