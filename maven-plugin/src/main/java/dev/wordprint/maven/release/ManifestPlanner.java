package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ReleasedModules;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Decides what each manifest of a build lists, where it is written and what it is attached to. */
record ManifestPlanner(Reactor reactor) {
  /** Returns the manifest of a bound {@code encode}, or of one without a project. */
  ManifestPlan ofModule(ManifestRequest goal) throws IOException {
    return goal.listsGiven()
        ? ofGiven(goal, List.of(goal))
        : ofModule(goal, output(goal, goal.workspace(), ""), isFirst(goal));
  }

  /**
   * Tells whether no earlier module runs a goal, so that the command line's files are this one's.
   */
  private boolean isFirst(ManifestRequest goal) {
    return goal.goal().isOnCommandLine()
        || reactor.modules().stream()
            .takeWhile(module -> !module.equals(goal.project()))
            .allMatch(
                module ->
                    Executions.of(module, Executions.OWN_PLUGIN, "encode").isEmpty()
                        || skipsByProperty(module));
  }

  private static boolean skipsByProperty(MavenProject module) {
    return Boolean.parseBoolean(module.getProperties().getProperty("words.skip"));
  }

  /** Returns what the command line names. Its paths count from the first project. */
  private Extras commandLine(ManifestRequest goal) {
    Workspace own = goal.workspace();
    return Extras.ofCommandLine(
        own.hasProject() ? reactor.workspace(own.session().getTopLevelProject()) : own);
  }

  /** Returns the manifest that the extension writes, unless every module skips it. */
  Optional<ManifestPlan> ofExtension(List<ManifestRequest> goals) throws IOException {
    // An extension may be declared in a parent that is not the root, or in no POM at all.
    List<ManifestRequest> declared =
        goals.stream()
            .filter(goal -> goal.project().getPlugin(Executions.OWN_PLUGIN) != null)
            .toList();
    ManifestRequest lead = lead(declared.isEmpty() ? goals : declared).orElse(null);
    if (lead == null) {
      return Optional.empty();
    }
    return Optional.of(reactor.isSingle() ? ofModule(lead) : ofReactor(lead, byModule(goals)));
  }

  /**
   * Returns the manifests that a goal writes on the command line, the aggregate last.
   *
   * @param goals the goal as each module configures it, that of the first project first
   */
  List<ManifestPlan> ofCommandLine(List<ManifestRequest> goals) throws IOException {
    ManifestRequest first = goals.get(0);
    ManifestRequest lead = lead(first.isAggregate() ? List.of(first) : goals).orElse(null);
    if (lead == null) {
      return List.of();
    }
    if (lead.isAggregate()) {
      return List.of(ofReactor(lead, byModule(goals)));
    }
    List<ManifestRequest> active = goals.stream().filter(goal -> !goal.skip()).toList();
    if (lead.listsGiven()) {
      return List.of(ofGiven(lead, active));
    }
    if (reactor.isSingle()) {
      return List.of(ofModule(lead));
    }
    List<ManifestPlan> all = new ArrayList<>();
    for (ManifestRequest goal : active) {
      Workspace workspace = goal.workspace();
      Path output = output(goal, workspace, "");
      // An output that the modules share with the root is that of the aggregate.
      boolean shared =
          workspace.isOnCommandLine("words.output")
              || output.equals(output(lead, reactor.workspace(reactor.root()), "all"));
      all.add(ofModule(goal, shared ? workspace.manifest("") : output, goal.equals(lead)));
    }
    all.add(ofReactor(lead, byModule(goals)));
    return all;
  }

  /** Returns the goal whose settings the aggregate takes. */
  private Optional<ManifestRequest> lead(List<ManifestRequest> goals) {
    MavenProject top = goals.get(0).goal().session().getTopLevelProject();
    return goals.stream()
        .filter(goal -> !goal.skip())
        .min(Comparator.comparing(goal -> !goal.project().equals(top)));
  }

  private static Map<MavenProject, ManifestRequest> byModule(List<ManifestRequest> goals) {
    return goals.stream().collect(Collectors.toMap(ManifestRequest::project, goal -> goal));
  }

  /**
   * Returns the aggregate manifest.
   *
   * @param goals the goal of each module that has one
   */
  ManifestPlan ofReactor(ManifestRequest lead, Map<MavenProject, ManifestRequest> goals)
      throws IOException {
    if (lead.listsGiven()) {
      return ofGiven(lead, List.of(lead));
    }
    Workspace root = reactor.workspace(reactor.root());
    ReleasedModules<MavenProject> release = reactor.releasedModules();
    Map<MavenProject, ManifestRequest> modules = new LinkedHashMap<>();
    Set<Extras> extras = new LinkedHashSet<>();
    extras.add(commandLine(lead));
    if (lead.isAggregate()) {
      // The root may be left out of the build, and its files still count.
      extras.add(lead.extras().from(root));
    }
    for (MavenProject module : reactor.modules()) {
      ManifestRequest own = goals.get(module);
      boolean skips = own == null ? skipsByProperty(module) : own.skip();
      // An installer is often built in a module that deploys nothing.
      Stream.ofNullable(own).map(ManifestRequest::extras).forEach(extras::add);
      // A module that is deployed is covered, even if it wants no manifest of its own.
      if (!release.isReleased(module) || (skips && release.uploads(module).isEmpty())) {
        lead.goal()
            .log()
            .info(
                module.getArtifactId()
                    + " is not deployed with the release, so the aggregate manifest leaves out its"
                    + " artifacts");
      } else {
        modules.put(module, own == null ? lead : own);
      }
    }
    boolean whole = lead.declaresRelease(reactor) || release.unbuilt().isEmpty();
    Path output = output(lead, root, "all");
    return new ManifestPlan(
        lead,
        whole ? Scope.RELEASE : Scope.PART,
        new ManifestContents(reactor, modules, List.copyOf(extras)),
        root,
        whole ? output : otherOutput(lead, root, output, Scope.PART),
        release.carrier());
  }

  private ManifestPlan ofModule(ManifestRequest goal, Path output, boolean withCommandLine) {
    Workspace workspace = goal.workspace();
    if (!workspace.hasProject()) {
      throw new BadInputException(
          "there is no project here; name what to list with -Dwords.files=... or -Dwords.cids=...");
    }
    ManifestContents contents =
        new ManifestContents(
            reactor,
            Map.of(goal.project(), goal),
            withCommandLine ? List.of(commandLine(goal), goal.extras()) : List.of(goal.extras()));
    return new ManifestPlan(goal, Scope.MODULE, contents, workspace, output, goal.project());
  }

  /** Returns the manifest of the files and CIDs that some goals name, with the settings of one. */
  private ManifestPlan ofGiven(ManifestRequest goal, List<ManifestRequest> all) throws IOException {
    List<Extras> extras = new ArrayList<>(all.stream().map(ManifestRequest::extras).toList());
    if (goal.goal().isOnCommandLine()) {
      extras.add(0, commandLine(goal));
    }

    Workspace workspace = goal.workspace();
    Path output = output(goal, workspace, "");
    return new ManifestPlan(
        goal,
        Scope.GIVEN,
        new ManifestContents(reactor, Map.of(), extras),
        workspace,
        workspace.hasProject() ? otherOutput(goal, workspace, output, Scope.GIVEN) : output,
        goal.project());
  }

  /**
   * Returns the path of a manifest that is not the release's. It takes the configured path only if
   * that was chosen for it, and no release has it.
   */
  private static Path otherOutput(
      ManifestRequest goal, Workspace home, Path configured, Scope scope) throws IOException {
    String suffix = scope == Scope.PART ? "part" : "files";
    if (goal.output() == null) {
      return Workspace.absolute(home.manifest(suffix));
    }
    boolean ownExecution =
        scope == Scope.GIVEN && !goal.goal().execution().getExecutionId().equals("default-cli");
    boolean taken =
        Stream.of("", "all")
                .map(home::manifest)
                .map(Workspace::absolute)
                .anyMatch(configured::equals)
            || ManifestNote.all(home).stream()
                .anyMatch(note -> note.scope() != scope && note.manifest().equals(configured));
    return (ownExecution || home.isOnCommandLine("words.output")) && !taken
        ? configured
        : configured.resolveSibling(
            String.valueOf(configured.getFileName())
                .replaceFirst("(\\.words)?$", "-" + suffix + "$1"));
  }

  private static Path output(ManifestRequest goal, Workspace workspace, String classifier)
      throws IOException {
    return Workspace.absolute(
        goal.output() == null ? workspace.manifest(classifier) : workspace.resolve(goal.output()));
  }
}
