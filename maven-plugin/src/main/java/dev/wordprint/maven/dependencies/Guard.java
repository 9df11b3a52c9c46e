package dev.wordprint.maven.dependencies;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/**
 * Has each file of a build checked before it is used. The first failure stands for the rest of the
 * build, since a plugin may swallow an exception.
 */
final class Guard implements MojoExecutionListener {
  /** Which files may be used without an entry. A file that has one is always checked. */
  enum Unlisted {
    NONE,
    /** Those of a plugin that the command line names, and that no POM declares. */
    OF_NAMED_PLUGINS,
    /** Any, since the build writes them into the list. */
    ALL
  }

  private final DependencyChecker checker;
  private final UsedFiles used;

  /** The keys of the plugins that the POMs declare, and their goals that are running. */
  private final Set<String> declared;

  private final Set<MojoExecution> running = new HashSet<>();
  private final SortedMap<String, Set<Path>> unchecked = new TreeMap<>();
  private Unlisted allowed;
  private @Nullable BadInputException failure;

  Guard(DependencyChecker checker, UsedFiles used, Set<String> declared, Unlisted allowed) {
    this.checker = checker;
    this.used = used;
    this.declared = declared;
    this.allowed = allowed;
  }

  /**
   * POMs come one by one and are no code, so they wait for the next other file, or goal. This
   * thread's file may no longer wait because another thread has refused it.
   */
  synchronized void checkIfCodeWaits() {
    if (failure != null || used.hasResolvedCode()) {
      checkResolved();
    }
  }

  synchronized void checkResolved() {
    check(used.takeResolved(), true);
  }

  /** Checks what a goal will run with. It holds no lock while Maven resolves a plugin. */
  void goalStarts(MavenSession session, MojoExecution goal) {
    synchronized (this) {
      checkResolved();
      // A goal may fork a lifecycle, as `dependency:analyze` does.
      if (allowed == Unlisted.OF_NAMED_PLUGINS
          && (goal.getLifecyclePhase() != null
              || goal.getMojoDescriptor().getExecutePhase() != null)) {
        allowed = Unlisted.NONE;
        check(unchecked);
      }
      if (declared.contains(goal.getGroupId() + ":" + goal.getArtifactId())) {
        running.add(goal);
      }
    }
    check(used.classPath(session, goal), false);
    checkPlugin(session, goal);
  }

  /** A plugin may run another's goal, which Maven does not announce as part of the build. */
  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    checkPlugin(event.getSession(), event.getExecution());
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  private void checkPlugin(MavenSession session, MojoExecution goal) {
    check(used.pluginJar(goal), true);
    check(used.pluginClassPath(session, goal), true);
    checkResolved();
  }

  synchronized void goalEnds(MojoExecution goal) {
    checkResolved();
    running.remove(goal);
  }

  /**
   * Checks some files.
   *
   * @param areOfPlugins whether they may be a named plugin's. They count as such only while no
   *     declared goal runs, since the resolver does not tell whom a file is for.
   */
  synchronized void check(Inventory arrived, boolean areOfPlugins) {
    boolean isOfNamedPlugin = areOfPlugins && running.isEmpty();
    SortedMap<String, Set<Path>> files = arrived.against(checker.listed());
    if (allowed == Unlisted.ALL || (allowed == Unlisted.OF_NAMED_PLUGINS && isOfNamedPlugin)) {
      unchecked.putAll(files);
      unchecked.keySet().removeIf(checker.listed()::contains);
      files.keySet().retainAll(checker.listed());
    }
    check(files);
  }

  private void check(Map<String, Set<Path>> files) {
    if (failure == null) {
      try {
        checker.check(files, List.of());
      } catch (BadInputException e) {
        failure = e;
      } catch (IOException e) {
        failure = new BadInputException(FileErrors.describe(e), e);
      }
    }
    if (failure != null) {
      throw new BadInputException(String.valueOf(failure.getMessage()));
    }
  }

  synchronized boolean hasFailed() {
    return failure != null;
  }

  /** Lets nothing pass any more. */
  synchronized void close(BadInputException reason) {
    failure = reason;
  }

  /** Sums up a build that has passed. */
  synchronized void report(Log log, String list) {
    if (allowed == Unlisted.OF_NAMED_PLUGINS && !unchecked.isEmpty()) {
      log.warn(
          "The plugin on the command line used files that %s does not list, and that were not checked: %d. To list them, put `words:dependencies -Dwords.add` before its goal"
              .formatted(list, unchecked.size()));
    }
    log.info("%s: %d of this build's files checked, no failures".formatted(list, checker.count()));
  }
}
