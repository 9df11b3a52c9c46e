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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/** Decides what each manifest of a build lists, where it is written and what it is attached to. */
record ManifestPlanner(Reactor reactor) {
  /** Returns the manifest of a bound {@code encode}, or of one without a project. */
  ManifestPlan ofModule(ManifestRequest goal) throws IOException {
    return goal.listsGiven()
        ? ofGiven(goal)
        : ofModule(goal, output(goal, goal.workspace(), ""), !goal.leavesGivenToFirstProject());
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
    return Optional.of(
        reactor.isSingle() ? ofModule(lead) : ofReactor(lead, byModule(goals), true));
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
      return List.of(ofReactor(lead, byModule(goals), false));
    }
    List<ManifestPlan> all = new ArrayList<>();
    boolean aggregates = !lead.listsGiven() && !reactor.isSingle();
    for (ManifestRequest goal : goals.stream().filter(one -> !one.skip()).toList()) {
      if (aggregates) {
        Workspace workspace = goal.workspace();
        Path output = output(goal, workspace, "");
        // An output that the modules share with the root is that of the aggregate.
        boolean shared =
            workspace.isOnCommandLine("words.output")
                || output.equals(output(lead, reactor.workspace(reactor.root()), "all"));
        all.add(ofModule(goal, shared ? workspace.manifest("") : output, !goal.repeats(lead)));
      } else if (!goal.repeats(lead)) {
        all.add(ofModule(goal));
      }
    }
    if (aggregates) {
      all.add(ofReactor(lead, byModule(goals), true));
    }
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
   * @param eachConfigures whether filters and file sets are each module's own, and not the lead's
   */
  ManifestPlan ofReactor(
      ManifestRequest lead, Map<MavenProject, ManifestRequest> goals, boolean eachConfigures)
      throws IOException {
    if (lead.listsGiven()) {
      return ofGiven(lead);
    }
    Workspace root = reactor.workspace(reactor.root());
    ReleasedModules<MavenProject> release = reactor.releasedModules();
    Map<MavenProject, ManifestRequest> modules = new LinkedHashMap<>();
    Map<Workspace, ManifestRequest> extras = new LinkedHashMap<>();
    extras.put(eachConfigures ? reactor.workspace(lead.project()) : root, lead);
    for (MavenProject module : reactor.modules()) {
      ManifestRequest own = goals.get(module);
      boolean skips =
          own == null
              ? Boolean.parseBoolean(module.getProperties().getProperty("words.skip"))
              : own.skip();
      // A module that is deployed is covered, even if it wants no manifest of its own.
      if (!release.isReleased(module) || (skips && release.uploads(module).isEmpty())) {
        lead.goal()
            .log()
            .info(
                module.getArtifactId()
                    + " is not deployed with the release, so the aggregate manifest leaves it out");
      } else if (eachConfigures && own != null && !skips) {
        modules.put(module, own);
        extras.put(reactor.workspace(module), own);
      } else {
        modules.put(module, lead);
      }
    }
    boolean whole = lead.declaresRelease(reactor) || release.unbuilt().isEmpty();
    Path output = output(lead, root, "all");
    return new ManifestPlan(
        lead,
        whole ? Scope.RELEASE : Scope.PART,
        new ManifestContents(
            reactor,
            modules,
            extras,
            extras.values().stream().filter(goal -> !goal.repeats(lead)).toList()),
        root,
        whole ? output : otherOutput(lead, root, output, Scope.PART),
        release.carrier());
  }

  private ManifestPlan ofModule(ManifestRequest goal, Path output, boolean withGiven) {
    Workspace workspace = goal.workspace();
    if (!workspace.hasProject()) {
      throw new BadInputException(
          "there is no project here; name what to list with -Dwords.files=... or -Dwords.cids=...");
    }
    ManifestContents contents =
        new ManifestContents(
            reactor,
            Map.of(goal.project(), goal),
            Map.of(workspace, goal),
            withGiven ? List.of(goal) : List.of());
    return new ManifestPlan(goal, Scope.MODULE, contents, workspace, output, goal.project());
  }

  private ManifestPlan ofGiven(ManifestRequest goal) throws IOException {
    Workspace workspace = goal.workspace();
    Path output = output(goal, workspace, "");
    return new ManifestPlan(
        goal,
        Scope.GIVEN,
        new ManifestContents(reactor, Map.of(), Map.of(workspace, goal), List.of(goal)),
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
        ManifestNote.all(home).stream()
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
