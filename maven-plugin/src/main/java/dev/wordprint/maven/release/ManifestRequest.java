package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What {@code encode} or {@code aggregate} was asked for; the parameters of the same names. */
public record ManifestRequest(
    Invocation goal,
    List<String> files,
    List<String> cids,
    List<FileSelection> fileSets,
    List<String> includeClassifiers,
    List<String> excludeClassifiers,
    String scheme,
    @Nullable String wordlist,
    String profile,
    boolean hidden,
    boolean recursive,
    List<String> formats,
    @Nullable String output,
    boolean attach,
    boolean attachCar,
    boolean subset,
    int threads,
    boolean isAggregate) {
  /** Tells whether files or CIDs are given, which take the place of the artifacts. */
  boolean listsGiven() {
    return !files.isEmpty() || !cids.isEmpty();
  }

  /** Tells whether the modules that are built are declared to be the release. */
  boolean declaresRelease(Reactor reactor) {
    return subset && !reactor.isResumed();
  }

  Workspace workspace() {
    return goal.workspace();
  }

  MavenProject project() {
    return goal.project();
  }

  boolean skip() {
    return goal.skip();
  }
}
