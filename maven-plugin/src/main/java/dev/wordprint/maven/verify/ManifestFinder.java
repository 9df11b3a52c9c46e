package dev.wordprint.maven.verify;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ReleasedModules;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Finds the manifests that verify goals mean, and the modules that none of them covers. */
final class ManifestFinder {
  /**
   * One manifest to verify.
   *
   * @param note where this build's project wrote it, or null
   */
  record Found(
      VerifyRequest goal, Path manifest, @Nullable ManifestNote note, @Nullable String expect) {
    boolean is(Scope scope) {
      return note != null && note.scope() == scope;
    }

    /** Tells whether this is a manifest of given files, which the goal did not name. */
    boolean isExtra() {
      return is(Scope.GIVEN) && goal.manifest() == null;
    }

    /** Tells whether the goals of several modules may come to this manifest. */
    boolean isShared() {
      return is(Scope.RELEASE)
          || is(Scope.PART)
          || goal.isFromCommandLine(VerifyRequest.Given.MANIFEST);
    }
  }

  /** Two goals share a check only if they ask the same of one manifest. */
  private record Key(
      Path manifest, @Nullable String dir, boolean skipMissing, @Nullable String ownPhrase) {}

  private final List<VerifyRequest> goals;
  private final VerifyRequest lead;
  private final Reactor reactor;
  private final ReleasedModules<MavenProject> release;
  private final Map<Key, Found> checks = new LinkedHashMap<>();

  /** Takes the goal of each module that is to be checked, the first project's first. */
  ManifestFinder(List<VerifyRequest> goals, Reactor reactor) throws IOException {
    this.goals = goals;
    this.reactor = reactor;
    release = reactor.releasedModules();
    lead = goals.get(0);
    for (VerifyRequest goal : goals) {
      collect(goal);
    }
    if (lead.workspace().hasProject()) {
      collectAggregates();
    }
    placePhrases();
  }

  List<Found> all() {
    return List.copyOf(checks.values());
  }

  /** Returns the goals of the modules that no manifest speaks for. */
  List<VerifyRequest> uncovered() throws IOException {
    if (lead.manifest() != null && (goals.size() == 1 || !isWrittenByModules())) {
      return List.of();
    }
    List<ManifestNote> notes = new ArrayList<>(aggregates());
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
                                && !check.is(Scope.PART)
                                && !check.isExtra()))
        .filter(goal -> notes.stream().noneMatch(note -> note.lists(goal.project())))
        .filter(goal -> !(whole || goals.size() > 1) || release.isReleased(goal.project()))
        .toList();
  }

  /** Tells whether the lack of a module's manifest is a failure, and not how the build is meant. */
  boolean needsManifest(MavenProject module) {
    boolean someBind = reactor.modules().stream().anyMatch(ManifestFinder::bindsEncode);
    return !hasArtifacts() || !someBind || bindsEncode(module);
  }

  /** A manifest of given files is checked too, but never stands in for that of the artifacts. */
  private boolean hasArtifacts() {
    return all().stream().anyMatch(check -> !check.isExtra());
  }

  /** A named manifest is one piece of work, unless each module writes its own by that name. */
  private boolean isWrittenByModules() {
    return !lead.isFromCommandLine(VerifyRequest.Given.MANIFEST)
        && all().stream().anyMatch(check -> check.is(Scope.MODULE));
  }

  private static boolean bindsEncode(MavenProject module) {
    return !Executions.of(module, Executions.OWN_PLUGIN, "encode").isEmpty();
  }

  private void collect(VerifyRequest goal) throws IOException {
    Workspace workspace = goal.origin(VerifyRequest.Given.MANIFEST);
    List<ManifestNote> notes = ManifestNote.all(workspace);
    if (goal.manifest() != null) {
      Path path = Workspace.absolute(workspace.resolve(goal.manifest()));
      if (goal.equals(lead) || goal.asksMoreThan(lead)) {
        add(
            goal,
            path,
            notes.stream().filter(note -> note.manifest().equals(path)).findFirst().orElse(null));
      }
      return;
    }
    for (ManifestNote note : notes) {
      if (note.scope() != Scope.RELEASE && note.scope() != Scope.PART) {
        add(goal, note.manifest(), note);
      }
    }
    if (notes.stream()
            .allMatch(
                note ->
                    note.scope() == Scope.GIVEN
                        && !note.manifest().equals(Workspace.absolute(workspace.manifest(""))))
        && Files.exists(workspace.manifest(""))) {
      add(goal, Workspace.absolute(workspace.manifest("")), null);
    }
  }

  /** A bound goal with a manifest of its own leaves the aggregate to the first project. */
  private void collectAggregates() throws IOException {
    boolean isLeads =
        lead.isOnCommandLine()
            || !hasArtifacts()
            || goals.size() > 1
            || lead.project().equals(reactor.modules().get(0));
    for (VerifyRequest goal : goals) {
      boolean wanted =
          goal.equals(lead)
              ? isLeads
              : goal.asksMoreThan(lead)
                  && all().stream().noneMatch(check -> check.goal().equals(goal));
      for (ManifestNote note :
          wanted && goal.manifest() == null ? aggregates() : List.<ManifestNote>of()) {
        add(goal, note.manifest(), note);
      }
    }
  }

  /** A part counts only in a build of a part, and only until the whole is written again. */
  private List<ManifestNote> aggregates() throws IOException {
    List<ManifestNote> notes = ManifestNote.all(reactor.workspace(reactor.root()));
    List<ManifestNote> parts = notes.stream().filter(note -> note.scope() == Scope.PART).toList();
    return parts.isEmpty() || release.unbuilt().isEmpty() || lead.expect() != null
        ? notes.stream().filter(note -> note.scope() == Scope.RELEASE).toList()
        : parts;
  }

  private void add(VerifyRequest goal, Path manifest, @Nullable ManifestNote note) {
    checks.putIfAbsent(key(goal, manifest), new Found(goal, manifest, note, null));
  }

  private Key key(VerifyRequest goal, Path manifest) {
    return new Key(
        manifest,
        goal.dir(),
        goal.skipMissing(),
        Objects.equals(goal.expect(), lead.expect()) ? null : goal.expect());
  }

  /** The phrase that modules share is the aggregate's; one that a module sets is its own. */
  private void placePhrases() {
    for (VerifyRequest goal : goals) {
      if (goal.expect() != null && !goal.expect().equals(lead.expect())) {
        place(goal, all().stream().filter(check -> check.goal().equals(goal)).toList());
      }
    }
    if (lead.expect() != null) {
      List<Found> open = all().stream().filter(check -> check.expect() == null).toList();
      List<Found> whole = open.stream().filter(check -> check.is(Scope.RELEASE)).toList();
      place(lead, whole.isEmpty() ? open : whole);
    }
  }

  private void place(VerifyRequest goal, List<Found> found) {
    List<Found> candidates = found.stream().filter(check -> !check.isExtra()).toList();
    long manifests = candidates.stream().map(Found::manifest).distinct().count();
    if (manifests != 1 && !(candidates.isEmpty() && !hasArtifacts())) {
      throw new BadInputException(
          "a release phrase belongs to one manifest, but this build has "
              + manifests
              + " that it could mean; name it with -Dwords.manifest");
    }
    for (Found check : candidates) {
      checks.put(
          key(check.goal(), check.manifest()),
          new Found(check.goal(), check.manifest(), check.note(), goal.expect()));
    }
  }
}
