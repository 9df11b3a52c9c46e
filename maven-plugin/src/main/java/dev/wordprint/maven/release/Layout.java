package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Alarm;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Decides what each manifest of a build lists, where it is written and what it is attached to. */
record Layout(Reactor reactor) {
  BuildManifest ofModule(ManifestRequest goal) throws IOException {
    return goal.listsGiven()
        ? ofGiven(goal)
        : ofModule(
            goal,
            output(goal, goal.workspace(), ""),
            !goal.workspace().leavesToFirstProject("words.files", "words.cids"));
  }

  /**
   * Returns the manifests that {@code encode} writes on the command line, the aggregate last.
   *
   * @param lead the goal as the first project configures it
   */
  List<BuildManifest> ofEveryModule(ManifestRequest lead, Map<MavenProject, ManifestRequest> goals)
      throws IOException {
    List<BuildManifest> all = new ArrayList<>();
    if (lead.listsGiven() || reactor.isSingle()) {
      all.add(ofModule(lead));
      for (ManifestRequest goal : goals.values()) {
        if (!goal.skip() && !goal.equals(lead) && !goal.repeats(lead)) {
          all.add(ofModule(goal));
        }
      }
      return all;
    }
    BuildManifest aggregate = ofReactor(lead, goals::get, true);
    for (ManifestRequest goal : goals.values()) {
      Workspace workspace = goal.workspace();
      Path output = output(goal, workspace, "");
      // An output that the modules share with the root is that of the aggregate.
      boolean shared =
          workspace.isOnCommandLine("words.output")
              || output.equals(output(lead, reactor.workspace(reactor.root()), "all"));
      if (!goal.skip()) {
        all.add(ofModule(goal, shared ? workspace.manifest("") : output, !goal.repeats(lead)));
      }
    }
    all.add(aggregate);
    return all;
  }

  /**
   * Returns the aggregate manifest.
   *
   * @param goals each module's own goal, or null where it has none
   * @param eachConfigures whether filters and file sets are each module's own, and not the lead's
   */
  BuildManifest ofReactor(
      ManifestRequest lead,
      Function<MavenProject, @Nullable ManifestRequest> goals,
      boolean eachConfigures)
      throws IOException {
    if (lead.listsGiven()) {
      return ofGiven(lead);
    }
    Workspace root = reactor.workspace(reactor.root());
    Map<MavenProject, ManifestRequest> modules = new LinkedHashMap<>();
    Map<Workspace, ManifestRequest> extras = new LinkedHashMap<>();
    extras.put(eachConfigures ? lead.workspace() : root, lead);
    Roster<MavenProject> roster = reactor.roster();
    for (MavenProject module : reactor.modules()) {
      ManifestRequest own = goals.apply(module);
      if (!isListed(module, roster, own, lead.goal().log())) {
        continue;
      }
      modules.put(module, eachConfigures && own != null ? own : lead);
      if (eachConfigures && own != null) {
        extras.put(reactor.workspace(module), own);
      }
    }
    boolean whole = lead.declaresRelease(reactor) || roster.unbuilt().isEmpty();
    Path output = output(lead, root, "all");
    return new BuildManifest(
        lead,
        whole ? Scope.RELEASE : Scope.PART,
        new Listing(
            reactor,
            modules,
            extras,
            extras.values().stream().filter(goal -> !goal.repeats(lead)).toList()),
        new BuildManifest.Place(
            root,
            whole ? output : otherOutput(lead, root, output, Scope.PART),
            roster.carrier(),
            "all"));
  }

  private BuildManifest ofModule(ManifestRequest goal, Path output, boolean withGiven) {
    Workspace workspace = goal.workspace();
    if (!workspace.hasProject()) {
      throw new BadInputException(
          "there is no project here; name what to list with -Dwords.files=... or -Dwords.cids=...");
    }
    return new BuildManifest(
        goal,
        Scope.MODULE,
        new Listing(
            reactor,
            Map.of(goal.project(), goal),
            Map.of(workspace, goal),
            withGiven ? List.of(goal) : List.of()),
        new BuildManifest.Place(workspace, output, goal.project(), ""));
  }

  private BuildManifest ofGiven(ManifestRequest goal) throws IOException {
    Workspace workspace = goal.workspace();
    Path output = output(goal, workspace, "");
    return new BuildManifest(
        goal,
        Scope.GIVEN,
        new Listing(reactor, Map.of(), Map.of(workspace, goal), List.of(goal)),
        new BuildManifest.Place(
            workspace,
            workspace.hasProject() ? otherOutput(goal, workspace, output, Scope.GIVEN) : output,
            goal.project(),
            ""));
  }

  private static boolean isListed(
      MavenProject module, Roster<MavenProject> roster, @Nullable ManifestRequest own, Log log) {
    String id = module.getArtifactId();
    if (!roster.isReleased(module)) {
      log.info(id + " is not deployed with the release, so the aggregate manifest leaves it out");
      return false;
    }
    if (own == null
        ? Boolean.parseBoolean(module.getProperties().getProperty("words.skip"))
        : own.skip()) {
      Alarm.raise(
          log,
          id
              + " sets words.skip, so the release phrase does not cover it; remove that, or skip"
              + " the module's deployment too");
      return false;
    }
    return true;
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
