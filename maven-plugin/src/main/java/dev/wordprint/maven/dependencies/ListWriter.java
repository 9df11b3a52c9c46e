package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.dependencies.DependencyList.Marks;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes the list of a build's files. If the build has other tasks, it writes once for them to
 * read, and again with what they have used.
 */
final class ListWriter {
  /** The properties with which Surefire and Failsafe run only some tests, or none. */
  private static final List<String> FEWER_TESTS =
      List.of(
          ("skipTests skipITs maven.test.skip maven.test.skip.exec test it.test groups"
                  + " excludedGroups surefire.includes surefire.excludes failsafe.includes"
                  + " failsafe.excludes")
              .split(" "));

  private final Invocation goal;
  private final Path path;
  private final OwnModules own;
  private final boolean adds;
  private final boolean acceptsSnapshots;
  private final Remedy remedy;
  private final ListReport report;
  private final EarlierLists earlier;
  private final Set<GivenPhrase> phrases = new LinkedHashSet<>();
  private final Inventory declared;
  private final Set<String> accepted = new HashSet<>();
  private Set<String> listed;
  private @Nullable DependencyList written;
  private @Nullable UsedFiles recording;
  private boolean hearsAll = true;

  ListWriter(
      Invocation goal,
      Path path,
      OwnModules own,
      ConfiguredList configured,
      boolean adds,
      boolean isGuarded)
      throws IOException {
    this.goal = goal;
    this.path = path;
    this.own = own;
    this.adds = adds;
    MavenSession session = goal.session();
    // A build that runs under a list must not accept into it what it would refuse to run.
    boolean isAlone = goal.isOnCommandLine() && Tasks.of(session).all().size() == 1;
    acceptsSnapshots = !adds && (isAlone || !configured.isAny());
    remedy = new Remedy(session, path, own, List.of());
    report = new ListReport(goal.log(), remedy.name());
    Set<Path> candidates = configured.files();
    for (MavenProject module : own.all()) {
      candidates.add(
          Workspace.absolute(module.getBasedir().toPath()).resolve(DependencyList.USUAL_NAME));
    }
    earlier = new EarlierLists(path, candidates);
    listed = earlier.entries().keySet();

    // The goal alone is how the list behind a POM's phrase is changed.
    if (isGuarded) {
      phrases.addAll(configured.phrases(path));
    }
    if (usesPhrase()) {
      phrases.add(Switches.phrase(session).orElseThrow());
    }

    List<MavenProject> modules = new Reactor(session).modules();
    DeclaredFiles files = newFiles();
    files.addModules(modules);
    files.addForOtherMavens(modules);
    declared = files.found();
    report.gaps(files.takenAsOwn(), modules);
    report.others(earlier.others());
    if (configured.isAny()) {
      report.unguarded(modules);
    }
    if (configured.hasPhraseInPom() && !isGuarded) {
      report.phraseInPom();
    }
  }

  /** Tells whether what is written is held to the phrase on the command line. */
  boolean usesPhrase() {
    return goal.isOnCommandLine() && Switches.phrase(goal.session()).isPresent();
  }

  /**
   * Has the files that the build uses added at its end.
   *
   * @param hearsAll false if some task has run before anyone listened
   */
  void recordLater(UsedFiles files, boolean hearsAll) {
    recording = files;
    this.hearsAll = hearsAll;
  }

  /** Writes what the POMs name. */
  void write() throws IOException {
    write(newFiles(), false);
  }

  /** Adds what the build has used, and sums up. */
  void finish() throws IOException {
    boolean reachesVerify = recording != null && Tasks.of(goal.session()).reach("verify");
    boolean skipsTests =
        FEWER_TESTS.stream()
            .map(goal.workspace()::property)
            .anyMatch(value -> value != null && !value.matches("(?i)\\s*(false)?\\s*"));
    if (recording != null) {
      write(recorded(recording), reachesVerify && hearsAll && !skipsTests);
    }
    DependencyList list = requireNonNull(written);
    WholeFiles.write(phraseFile(), (list.manifest().releasePhrase() + "\n").getBytes(UTF_8));
    report.wrote(list);
    if (!own.areAllBuilt(path)) {
      report.someModules();
    }
    report.recording(hearsAll, reachesVerify, skipsTests, !list.marked(Marks::recorded).isEmpty());
  }

  void abandon() {
    if (recording != null) {
      report.nothingRecorded();
    }
  }

  void announce() {
    report.phrase(requireNonNull(written));
  }

  /** Adds the POMs that a build does not resolve again if it knows them. */
  private DeclaredFiles recorded(UsedFiles used) {
    DeclaredFiles more = newFiles();
    more.found().addAll(used.all());
    Set<String> known = declared.against(Set.of()).keySet();
    used.all().against(Set.of()).keySet().stream()
        .filter(key -> key.equals(Resolved.pomOf(key)) && !known.contains(key))
        .forEach(more::addAncestors);
    Set<String> plugins = Tools.keys(own.all());
    used.plugins()
        .forEach(
            (plugin, module) -> {
              if (!plugins.contains(plugin.getKey())) {
                more.addPlugin(plugin, module);
              }
            });
    return more;
  }

  private DeclaredFiles newFiles() {
    return new DeclaredFiles(goal.session(), goal.components(), own);
  }

  private void write(DeclaredFiles seen, boolean ranAll) throws IOException {
    Set<String> named = declared.against(Set.of()).keySet();
    Map<String, Marks> before = earlier.marks(named);
    Revision revision = new Revision(adds, own.areAllBuilt(path), ranAll);
    if (!ranAll) {
      Set<String> recorded = new TreeSet<>(before.keySet());
      recorded.removeIf(key -> !requireNonNull(before.get(key)).recorded());
      seen.addFiles(recorded);
    }
    seen.found().addAll(declared);
    Map<String, Set<Path>> files = seen.found().against(before.keySet());
    // A plugin may have resolved a file into a folder that is gone.
    files.replaceAll(
        (key, paths) -> paths.stream().filter(Files::exists).collect(toCollection(TreeSet::new)));
    files.values().removeIf(Set::isEmpty);
    requirePoms(before.keySet(), named);
    DependencyList list =
        hash(revision.of(before, named, files.keySet(), newFiles()::pomsBehind), files);

    List<String> changed = earlier.changedIn(list);
    requireAccepted(changed, files);
    for (GivenPhrase phrase : phrases) {
      DependencyChecker.requirePhrase(
          list.manifest(), phrase, goal.log(), remedy.name(), Remedy.UNDER_A_PHRASE);
    }
    Files.deleteIfExists(phraseFile());
    list.manifest().write(path);
    report.changes(
        listed, list.entries().keySet(), changed.stream().filter(accepted::add).toList());
    listed = list.entries().keySet();
    written = list;
  }

  /**
   * Maven only warns of a POM that it cannot get, and the hashes of all behind it would be lost.
   */
  private void requirePoms(Set<String> before, Set<String> named) {
    List<String> lost =
        named.stream()
            .filter(before::contains)
            .map(Resolved::pomOf)
            .filter(pom -> before.contains(pom) && !named.contains(pom))
            .distinct()
            .toList();
    if (!lost.isEmpty() && !Switches.acceptChanged(goal.session())) {
      throw new BadInputException(
          "Maven has not found the listed POMs of some libraries, so %s is left as it was\n%s\nTry again online and with -U. If they are gone for good, add -Dwords.acceptChanged"
              .formatted(remedy.name(), String.join("\n", ListReport.lines("MISSING", lost))));
    }
  }

  private DependencyList hash(Map<String, Marks> entries, Map<String, Set<Path>> files)
      throws IOException {
    Manifest.Builder builder =
        Manifest.builder()
            .dependencies(DependencyList.WHOLE)
            .output(path, goal.project().getFile().toPath());
    earlier.profile().ifPresent(builder::profile);
    Map<String, Entry> old = earlier.entries();
    for (Map.Entry<String, Marks> entry : entries.entrySet()) {
      String key = entry.getKey();
      String name = entry.getValue().prefix() + Deployable.pathOf(key).orElseThrow();
      if (files.containsKey(key)) {
        builder.addArtifact(name, key, only(key, files.get(key)));
      } else {
        builder.keep(name, requireNonNull(old.get(key)));
      }
    }
    return new DependencyList(builder.build());
  }

  private static Path only(String coordinates, Set<Path> files) throws IOException {
    Path first = files.iterator().next();
    for (Path other : files) {
      if (Files.mismatch(first, other) >= 0) {
        throw new BadInputException(
            Printable.escape(
                "the build has different files as %s: %s and %s; have all modules use one"
                    .formatted(coordinates, first, other)));
      }
    }
    return first;
  }

  private void requireAccepted(List<String> changed, Map<String, Set<Path>> files)
      throws IOException {
    List<String> refused =
        changed.stream().filter(key -> !(acceptsSnapshots && Resolved.isSnapshot(key))).toList();
    if (!refused.isEmpty() && !Switches.acceptChanged(goal.session())) {
      throw new BadInputException(
          "these files have other bytes than were listed, so %s is left as it was\n%s\n%s"
              .formatted(
                  remedy.name(),
                  String.join("\n", ListReport.lines("CHANGED", refused)),
                  remedy.forChanged(refused, files)));
    }
  }

  private Path phraseFile() {
    Reactor reactor = new Reactor(goal.session());
    return reactor.workspace(reactor.root()).target().resolve(path.getFileName() + ".phrase");
  }
}
