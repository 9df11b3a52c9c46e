package dev.wordprint.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Finds the manifests that verify goals mean, and the modules that none of them covers. */
final class Checks {
  /**
   * One manifest to verify.
   *
   * @param note where this build's project wrote it, or null
   */
  record Check(VerifyMojo goal, Path manifest, @Nullable Locations note, @Nullable String expect) {
    boolean is(Scope scope) {
      return note != null && note.scope() == scope;
    }
  }

  private final List<VerifyMojo> goals;
  private final VerifyMojo lead;
  private final Reactor reactor;
  private final Map<Path, Check> checks = new LinkedHashMap<>();

  /** Takes the goal of each module that is to be checked, the first project's first. */
  Checks(List<VerifyMojo> goals, Reactor reactor) throws IOException {
    this.goals = goals;
    this.reactor = reactor;
    lead = goals.get(0);
    for (VerifyMojo goal : goals) {
      goal.requireValues();
      collect(goal);
    }
    if (lead.manifest == null && lead.workspace().hasProject()) {
      collectAggregates();
    }
    placePhrases();
  }

  List<Check> all() {
    return List.copyOf(checks.values());
  }

  /** Returns the goals of the modules that no manifest speaks for. */
  List<VerifyMojo> uncovered() throws IOException {
    if (lead.manifest != null && (goals.size() == 1 || !isWrittenByModules())) {
      return List.of();
    }
    List<Locations> notes = new ArrayList<>(aggregates());
    all().forEach(check -> notes.addAll(Stream.ofNullable(check.note()).toList()));
    boolean whole = notes.stream().anyMatch(note -> note.scope() == Scope.RELEASE);
    return goals.stream()
        .filter(
            goal ->
                all().stream()
                    .noneMatch(
                        check ->
                            check.goal().equals(goal)
                                && !check.is(Scope.RELEASE)
                                && !check.is(Scope.PART)))
        .filter(goal -> notes.stream().noneMatch(note -> note.lists(goal.project)))
        .filter(goal -> !(whole || goals.size() > 1) || reactor.isReleased(goal.project))
        .toList();
  }

  /** Tells whether the lack of a module's manifest is a failure, and not how the build is meant. */
  boolean needsManifest(MavenProject module) {
    boolean someBind = reactor.modules().stream().anyMatch(Checks::bindsEncode);
    return checks.isEmpty()
        || (someBind
            ? bindsEncode(module)
            : all().stream().noneMatch(check -> check.is(Scope.GIVEN)));
  }

  /** A named manifest is one piece of work, unless each module writes its own by that name. */
  private boolean isWrittenByModules() {
    return !lead.workspace().isOnCommandLine("words.manifest")
        && all().stream().anyMatch(check -> check.is(Scope.MODULE));
  }

  private static boolean bindsEncode(MavenProject module) {
    return !Executions.of(module, Executions.OWN_PLUGIN, "encode").isEmpty();
  }

  private void collect(VerifyMojo goal) throws IOException {
    Workspace workspace = goal.workspace();
    List<Locations> notes = Locations.all(workspace);
    if (goal.manifest != null) {
      Path path = Workspace.absolute(workspace.resolve(goal.manifest));
      boolean inherited = !goal.equals(lead) && goal.manifest.equals(lead.manifest);
      if (!inherited || (!workspace.isOnCommandLine("words.manifest") && Files.exists(path))) {
        add(
            goal,
            path,
            notes.stream().filter(note -> note.manifest().equals(path)).findFirst().orElse(null));
      }
      return;
    }
    for (Locations note : notes) {
      if (note.scope() != Scope.RELEASE && note.scope() != Scope.PART) {
        add(goal, note.manifest(), note);
      }
    }
    if (notes.isEmpty() && Files.exists(workspace.manifest(""))) {
      add(goal, Workspace.absolute(workspace.manifest("")), null);
    }
  }

  /** A bound goal leaves the aggregate to the first project. */
  private void collectAggregates() throws IOException {
    if (lead.isOnCommandLine()
        || goals.size() > 1
        || lead.project.equals(reactor.modules().get(0))) {
      for (Locations note : aggregates()) {
        add(lead, note.manifest(), note);
      }
    }
  }

  /** A part counts only in a build of a part, and only until the whole is written again. */
  private List<Locations> aggregates() throws IOException {
    List<Locations> notes = Locations.all(reactor.workspace(reactor.root()));
    List<Locations> parts = notes.stream().filter(note -> note.scope() == Scope.PART).toList();
    return parts.isEmpty() || reactor.unbuilt().isEmpty() || lead.expect != null
        ? notes.stream().filter(note -> note.scope() == Scope.RELEASE).toList()
        : parts;
  }

  private void add(VerifyMojo goal, Path manifest, @Nullable Locations note) {
    checks.putIfAbsent(manifest, new Check(goal, manifest, note, null));
  }

  /** The phrase that modules share is the aggregate's; one that a module sets is its own. */
  private void placePhrases() {
    for (VerifyMojo goal : goals) {
      if (goal.expect != null && !goal.expect.equals(lead.expect)) {
        place(goal, all().stream().filter(check -> check.goal().equals(goal)).toList());
      }
    }
    if (lead.expect != null) {
      List<Check> open = all().stream().filter(check -> check.expect() == null).toList();
      List<Check> whole = open.stream().filter(check -> check.is(Scope.RELEASE)).toList();
      place(lead, whole.isEmpty() ? open : whole);
    }
  }

  private void place(VerifyMojo goal, List<Check> candidates) {
    if (candidates.size() != 1 && !(candidates.isEmpty() && checks.isEmpty())) {
      throw new IllegalArgumentException(
          "a release phrase belongs to one manifest, but this build has "
              + candidates.size()
              + " that it could mean; name it with -Dwords.manifest");
    }
    for (Check check : candidates) {
      checks.put(
          check.manifest(), new Check(check.goal(), check.manifest(), check.note(), goal.expect));
    }
  }
}
