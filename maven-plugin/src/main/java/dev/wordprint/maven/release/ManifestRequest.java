package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What {@code encode} or {@code aggregate} was asked for; the parameters of the same names. */
public record ManifestRequest(
    Invocation goal,
    Extras extras,
    ClassifierFilter classifiers,
    String scheme,
    @Nullable String wordlist,
    String profile,
    @Nullable Boolean hidden,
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
    if (!goal.isOnCommandLine()) {
      return extras.namesFilesOrCids() && (isApart() || !goal.followsPackage());
    }
    return (extras.namesFilesOrCids() || Extras.ofCommandLine(workspace()).namesFilesOrCids())
        && !goal.isExtension()
        && !(workspace().hasProject() && goal.followsPackage());
  }

  /** Reads the parameter, where Maven would take any other word for false. */
  public static @Nullable Boolean hidden(@Nullable String value) {
    if (value != null && !value.strip().matches("(?i)true|false")) {
      throw new BadInputException("`hidden` is " + Printable.quote(value) + "; give true or false");
    }
    return value == null ? null : Boolean.valueOf(value.strip());
  }

  /** Tells whether this asks for a file of its own, which is not deployed. */
  boolean isApart() {
    return !attach && output != null;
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
