package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.dependencies.Revision.Earlier;
import dev.wordprint.maven.dependencies.Revision.Keeping;
import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositoryEvent;
import org.jspecify.annotations.Nullable;

/**
 * Writes the list of a build's files. If other tasks follow the goal, it writes once for them to
 * read, and again with what they have resolved.
 */
public final class ListWriter {
  private final Invocation goal;
  private final ListTarget target;
  private final Survey survey;
  private final ListReport report;
  private final Map<String, Set<Path>> surveyed;
  private @Nullable DependencyList current;

  private ListWriter(Invocation goal, ListTarget target) throws IOException {
    this.goal = goal;
    this.target = target;
    current = target.earlier();
    survey = new Survey(goal.session(), goal.components(), target.own());
    surveyed = survey.of(target.modules(), target.extent()).against(Set.of());
    report = new ListReport(goal.log(), target);
  }

  /** Runs the goal; the parameters of the same names. */
  public static void run(Invocation goal, String scope, String output, boolean add)
      throws IOException {
    new ListWriter(goal, ListTarget.of(goal, Extent.ofOption(scope), output, add)).run();
  }

  /** Tells whether this build has written a list. The extension may have another class loader. */
  static boolean hasWritten(MavenSession session, Path list) {
    return session.getRepositorySession().getData().get(key(list)) != null;
  }

  /** Maven resolves links in some of a project's paths, and not in others. */
  private static List<Object> key(Path list) {
    try {
      return List.of(ListWriter.class.getName(), list.toRealPath());
    } catch (IOException notThere) {
      return List.of(ListWriter.class.getName(), list);
    }
  }

  private void run() throws IOException {
    if (surveyed.isEmpty() && !(target.adds() && current != null)) {
      if (goal.isOnCommandLine() || Files.exists(target.path())) {
        throw new BadInputException(
            "there is no dependency in the scope "
                + target.extent().option
                + " from outside the reactor; choose a wider scope, or do without the manifest");
      }
      goal.log().info("There are no dependencies to list");
      return;
    }
    Tasks tasks = Tasks.of(goal.session());
    boolean records = goal.isOnCommandLine() && target.extent() == Extent.BUILD;
    boolean heardAll = Recording.isRunning(goal.session()) || !tasks.precede("dependencies");
    report.gaps(survey.takenAsOwn());
    if (records) {
      report.unguarded();
    }
    if (records && tasks.follow("dependencies")) {
      Recording.start(goal.session(), goal.components());
      write(List.of(), false);
      new AtTheEnd(heardAll).install(goal.session().getRequest());
    } else {
      finish(records, heardAll);
    }
  }

  private void finish(boolean records, boolean heardAll) throws IOException {
    boolean isWhole =
        records
            && heardAll
            && Tasks.of(goal.session()).reach("verify")
            && Stream.of("skipTests", "skipITs", "maven.test.skip", "test", "it.test")
                .map(goal.workspace()::property)
                .allMatch(value -> value == null || value.matches("(?i)\\s*(false)?\\s*"));
    write(records ? Recording.events(goal.session()) : List.of(), isWhole);
    if (goal.isOnCommandLine()) {
      report.untouched(requireNonNull(current));
    }
    report.end(requireNonNull(current), isWhole, !records || heardAll);
  }

  private void write(List<RepositoryEvent> heard, boolean recordsAnew) throws IOException {
    DependencyList earlier = current;
    Earlier entries = earlier == null ? Earlier.NONE : Earlier.of(earlier);
    Keeping keeping =
        target.adds()
            ? Keeping.ALL
            : recordsAnew || target.extent() != Extent.BUILD ? Keeping.NOTHING : Keeping.RECORDED;
    Map<String, Set<Path>> seen =
        seen(heard, keeping == Keeping.NOTHING ? Set.of() : entries.recorded());
    Revision revision = Revision.of(entries, surveyed.keySet(), seen.keySet(), keeping);
    Map<String, Set<Path>> files = new HashMap<>(seen);
    surveyed.forEach((key, paths) -> files.merge(key, paths, ListWriter::union));
    Coverage coverage = new Coverage(target.extent(), target.ofReactor(), revision.merged());
    Manifest manifest = manifest(revision, coverage, files);
    if (earlier != null) {
      ListChanges changes = ListChanges.between(earlier.manifest(), manifest);
      // A guarded build must not accept into the list what it would refuse to run.
      if (!changes.changed().isEmpty() && (target.adds() || Guard.isOn(goal.session()))) {
        throw new Complaint(earlier, goal.session(), target.own())
            .ofNewBytes(changes.changed(), files);
      }
      report.changes(changes, earlier.coverage().merged() && !coverage.merged());
    } else if (Files.isRegularFile(target.path())) {
      String remains = new String(Files.readAllBytes(target.path()), UTF_8);
      report.changes(ListChanges.fromRemains(remains, manifest), remains.contains(" merged"));
    }
    manifest.write(target.path());
    goal.session().getRepositorySession().getData().set(key(target.path()), true);
    current = new DependencyList(target.path(), manifest, coverage);
  }

  /** Returns the files that the build was heard to resolve, and those of earlier recordings. */
  private Map<String, Set<Path>> seen(List<RepositoryEvent> heard, Set<String> recorded) {
    Inventory seen = new Inventory();
    Survey more = new Survey(goal.session(), goal.components(), target.own());
    more.addFiles(recorded, seen);
    Set<String> known = new HashSet<>(surveyed.keySet());
    for (RepositoryEvent event : heard) {
      Resolved file = Resolved.of(event);
      Inventory.Duty duty = target.own().dutyAsTool(file);
      seen.add(file, duty);
      if (file.isPom() && duty == Inventory.Duty.MUST_LIST && known.add(file.coordinates())) {
        more.addAncestors(event.getArtifact(), seen);
      }
    }
    return seen.against(recorded);
  }

  private Manifest manifest(Revision revision, Coverage coverage, Map<String, Set<Path>> files)
      throws IOException {
    Manifest.Builder builder =
        Manifest.builder()
            .dependencies(coverage.header())
            .output(target.path(), target.home().project().getFile().toPath());
    if (current != null) {
      builder.profile(current.manifest().profile());
      current.manifest().entries().stream()
          .filter(entry -> revision.kept().contains(entry.artifact().orElseThrow()))
          .forEach(builder::keep);
    }
    for (Map.Entry<String, Set<Path>> file : files.entrySet()) {
      String key = file.getKey();
      builder.addArtifact(
          (revision.recorded().contains(key) ? DependencyList.RECORDED : "")
              + Deployable.pathOf(key).orElseThrow(),
          key,
          only(key, file.getValue()));
    }
    return builder.build();
  }

  private static Set<Path> union(Set<Path> some, Set<Path> more) {
    Set<Path> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }

  private static Path only(String coordinates, Set<Path> files) throws IOException {
    Path first = files.iterator().next();
    for (Path other : files) {
      if (Files.mismatch(first, other) >= 0) {
        throw new BadInputException(
            Printable.escape(
                    "the build has different files as "
                        + coordinates
                        + ": "
                        + first
                        + " and "
                        + other)
                + "; have all modules use one");
      }
    }
    return first;
  }

  private final class AtTheEnd extends BuildListener {
    private final boolean heardAll;

    AtTheEnd(boolean heardAll) {
      this.heardAll = heardAll;
    }

    @Override
    public void sessionEnded(ExecutionEvent event) {
      if (event.getSession().getResult().hasExceptions()) {
        report.nothingRecorded();
      } else {
        failOn(event, () -> finish(true, heardAll));
      }
      super.sessionEnded(event);
    }
  }
}
