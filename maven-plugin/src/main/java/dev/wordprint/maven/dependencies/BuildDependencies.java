package dev.wordprint.maven.dependencies;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Checkpoint;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** What one build does about its dependency list: it is guarded, writes the list, or both. */
public final class BuildDependencies {
  private final MavenSession session;
  private final Components components;
  private final Log log;
  private final List<Components.Subscription> subscriptions = new ArrayList<>();
  private final Map<Path, ListWriter> writers = new LinkedHashMap<>();
  private @Nullable UsedFiles used;
  private @Nullable Guard guard;
  private String name = "";

  /** The list that this build must write, since it may use files that the list lacks. */
  private @Nullable Path owed;

  private boolean usesPhrase;
  private boolean isExtension;

  /** False from when a list is begun until it is finished. */
  private boolean isWritten = true;

  public BuildDependencies(MavenSession session, Components components, Log log) {
    this.session = session;
    this.components = components;
    this.log = log;
  }

  /**
   * Starts the guard, if a list is configured. Maven calls an extension only once it has read the
   * POMs and loaded the extensions, so those are checked first.
   */
  public void startGuard() throws IOException {
    isExtension = true;
    Tasks tasks = Tasks.of(session);
    boolean writes = tasks.nameOwnGoal("dependencies");
    boolean skips = Switches.skipChecks(session);
    // The goal alone runs nothing else, and is how a list that fails is mended.
    if (writes && tasks.all().size() == 1) {
      return;
    }
    ConfiguredList configured = new ConfiguredList(session);
    if (skips && configured.isAny()) {
      log.warn("This build's files are not checked, as words.skipChecks asks");
    }
    Optional<Path> list = skips ? Optional.empty() : configured.guarding();
    if (list.isPresent()) {
      guard(list.get(), configured, tasks);
    }
    if (writes && used == null) {
      watch(new OwnModules(session, components, configured.toWrite()), Set.of());
    }
  }

  private void guard(Path list, ConfiguredList configured, Tasks tasks) throws IOException {
    OwnModules own = new OwnModules(session, components, list);
    Remedy remedy = new Remedy(session, list, own, tasks.all());
    Set<GivenPhrase> phrases = configured.phrases(list);
    boolean hasPhrase = !phrases.isEmpty() || Switches.phrase(session).isPresent();
    if (tasks.nameOwnGoal("dependencies") && !hasPhrase) {
      owed = list;
      isWritten = false;
      if (Switches.acceptChanged(session) || !Files.exists(list)) {
        return;
      }
    }
    // Reading the list and reading the POMs again each take long in a JVM that has just started.
    CompletableFuture<DependencyList> reading =
        CompletableFuture.supplyAsync(() -> DependencyChecker.read(list, own, remedy));
    DeclaredFiles loaded = new DeclaredFiles(session, components, own);
    loaded.addLoaded(new Reactor(session).modules());
    DependencyChecker checker;
    try {
      checker = new DependencyChecker(reading.join(), remedy, 0);
    } catch (CompletionException unusable) {
      // The goal holds every file to such a list's hashes, before anything else runs.
      if (owed != null && !tasks.precede("dependencies")) {
        return;
      }
      throw unusable.getCause() instanceof BadInputException fault ? fault : unusable;
    }
    for (GivenPhrase phrase : phrases) {
      checker.requirePhrase(phrase, log);
      usesPhrase |= Switches.phrase(session).filter(phrase::hasWordsOf).isPresent();
    }
    Tools.requireNoExtClassPath(session, components, hasPhrase, log);

    Guard.Unlisted allowed = owed != null ? Guard.Unlisted.ALL : Guard.Unlisted.NONE;
    if (owed == null && !hasPhrase && !session.getGoals().isEmpty() && tasks.areAllGoals()) {
      allowed = Guard.Unlisted.OF_NAMED_PLUGINS;
    }
    name = remedy.name();
    guard = new Guard(checker, watch(own, checker.listed()), Tools.keys(own.all()), allowed);
    guard.check(loaded.found(), false);
  }

  private UsedFiles watch(OwnModules own, Set<String> listed) {
    used = new UsedFiles(components, own, listed);
    subscriptions.add(used.watch().start(components));
    return used;
  }

  /** Tells whether the phrase on the command line has been compared with the list. */
  public boolean hasUsedPhrase() {
    return usesPhrase;
  }

  /** Has the guard stop resolutions, from when it is sure that the build's end will be heard. */
  public void sessionStarts() {
    if (guard == null) {
      return;
    }
    try {
      subscriptions.add(
          Checkpoint.install(
              session, components, requireNonNull(used).watch(), guard::checkIfCodeWaits));
      subscriptions.add(components.listen(MojoExecutionListener.class, guard));
    } catch (BadInputException e) {
      guard.close(e);
    }
  }

  public void goalStarts(MavenSession own, MojoExecution goal) {
    if (guard != null) {
      guard.goalStarts(own, goal);
    } else if (used != null) {
      used.classPath(own, goal);
      used.pluginClassPath(own, goal);
    }
  }

  public void goalEnds(MojoExecution goal) {
    if (guard != null) {
      guard.goalEnds(goal);
    }
  }

  /** Runs `words:dependencies`; the parameters of the same names. */
  public void write(Invocation goal, @Nullable String output, boolean add) throws IOException {
    if (goal.skip()) {
      goal.log().info("Skipped");
      return;
    }
    isWritten = false;
    ConfiguredList configured = new ConfiguredList(session);
    Path list = output == null ? configured.toWrite() : ListLocation.of(goal.workspace(), output);
    if (goal.isOnCommandLine() && owed != null && !owed.equals(list)) {
      throw notWritten(owed);
    }
    if (writers.containsKey(list)) {
      goal.log().info("The list is of all modules, and has been written");
      return;
    }
    OwnModules own = new OwnModules(session, components, list);
    ListWriter writer = new ListWriter(goal, list, own, configured, add, guard != null);
    if (configured.hasGuard() && !isExtension) {
      log.warn("No build is guarded until the plugin has <extensions>true</extensions>");
    }
    Tasks tasks = Tasks.of(session);
    if (goal.isOnCommandLine() && tasks.all().size() > 1) {
      boolean hearsAll = used != null || !tasks.precede("dependencies");
      writer.recordLater(used == null ? watch(own, Set.of()) : used, hearsAll);
    }
    writer.write();
    writers.put(list, writer);
    usesPhrase |= writer.usesPhrase();
  }

  private BadInputException notWritten(Path list) {
    return new BadInputException(
        "this build does not write %s, so its other tasks may not use new files. See that words:dependencies is not skipped and has no other `output`, or run it alone"
            .formatted(Printable.escape(list.toString())));
  }

  /** Does the last checks of a build, and records it if it has succeeded. */
  public void finish() throws IOException {
    subscriptions.forEach(Components.Subscription::cancel);
    if (guard != null) {
      guard.checkResolved();
    }
    if (session.getResult().hasExceptions()) {
      writers.values().forEach(ListWriter::abandon);
      return;
    }
    if (owed != null && !writers.containsKey(owed)) {
      throw notWritten(owed);
    }
    for (ListWriter writer : writers.values()) {
      writer.finish();
    }
    isWritten = true;
    if (guard != null) {
      guard.report(log, name);
    }
  }

  /** Tells whether the guard has refused a file, or a list that was to be written is not. */
  public boolean hasFailed() {
    return (guard != null && guard.hasFailed()) || !isWritten;
  }

  /** Prints the phrase of what was written, as the last thing that a passing build says. */
  public void announce() {
    if (!session.getResult().hasExceptions()) {
      writers.values().forEach(ListWriter::announce);
    }
  }
}
