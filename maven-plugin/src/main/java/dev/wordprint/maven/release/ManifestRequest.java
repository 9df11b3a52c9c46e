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
    ClassifierFilter classifiers,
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
  /**
   * Tells whether the given files and CIDs make a manifest of their own, which is never the
   * release's. They do where nothing is built, and in an execution that asks for a file apart.
   */
  boolean listsGiven() {
    boolean apart = !goal.isOnCommandLine() && !attach && output != null;
    return !(files.isEmpty() && cids.isEmpty())
        && !goal.isExtension()
        && (apart || !workspace().hasProject() || !goal.followsPackage());
  }

  /** Tells whether the files and CIDs are another module's again, by inheritance or by -D. */
  boolean repeats(ManifestRequest lead) {
    return !equals(lead) && files.equals(lead.files) && cids.equals(lead.cids);
  }

  /** Tells whether the files and CIDs are the command line's, which reach every module. */
  boolean leavesGivenToFirstProject() {
    return workspace().leavesToFirstProject("words.files", "words.cids");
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
