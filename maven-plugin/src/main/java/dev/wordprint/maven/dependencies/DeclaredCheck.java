package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.DependencyList.Marks;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * What `words:verify` does with a dependency list: it checks the build's files without building.
 */
public record DeclaredCheck(Invocation goal, Path list) {
  /** Runs the check; the parameters of the same names. */
  public void run(GivenPhrase phrase, boolean skipMissing, int threads) throws IOException {
    MavenSession session = goal.session();
    OwnModules own = new OwnModules(session, goal.components(), list);
    Remedy remedy = new Remedy(session, list, own, List.of());
    DependencyChecker checker =
        new DependencyChecker(DependencyChecker.read(list, own, remedy), remedy, threads);
    if (phrase.expect() != null) {
      checker.requirePhrase(phrase, goal.log());
    }
    Tools.requireNoExtClassPath(session, goal.components(), phrase.expect() != null, goal.log());

    List<MavenProject> modules = new Reactor(session).modules();
    DeclaredFiles declared = new DeclaredFiles(session, goal.components(), own);
    declared.addModules(modules);
    Set<String> recorded = checker.list().marked(Marks::recorded);
    Set<String> absent = declared.addFiles(recorded);
    Map<String, Set<Path>> files = declared.found().against(checker.listed());
    Set<String> removed = new TreeSet<>();
    if (own.areAllBuilt(list) && !checker.list().isMerged()) {
      removed.addAll(checker.list().marked(marks -> !marks.variant() && !marks.recorded()));
      // Which POMs are read depends on the resolver's version, and they are no code.
      removed.removeIf(key -> files.containsKey(key) || key.equals(Resolved.pomOf(key)));
      removed.remove(OtherMavens.PLEXUS_UTILS);
    }
    if (!removed.isEmpty()) {
      declared.addForOtherMavens(modules);
      removed.removeAll(declared.found().against(removed).keySet());
    }
    checker.check(files, removed);

    boolean areVariants =
        checker.list().isMerged() || checker.list().marked(Marks::variant).containsAll(absent);
    requireAll(remedy.name(), absent, skipMissing || areVariants);
    int unused = checker.listed().size() - checker.count();
    goal.log()
        .info(
            "%s: %d files checked, no failures%s"
                .formatted(
                    remedy.name(),
                    checker.count(),
                    unused == 0 ? "" : "; not in this build, and so not checked: " + unused));
    if (recorded.isEmpty()) {
      goal.log().info("It does not cover what plugins resolve while they run");
    }
  }

  /** A plugin may still fetch such a file from elsewhere, and it would then run unchecked. */
  private void requireAll(String name, Set<String> absent, boolean mayLack) {
    if (absent.isEmpty()) {
      return;
    }
    String lack =
        "%s has recorded files that no repository of this build has: %s"
            .formatted(name, Printable.escape(String.join(", ", absent)));
    if (!mayLack) {
      throw new BadInputException(
          lack
              + "\n"
              + "Add their repository to the POM, or pass over them with -Dwords.skipMissing. If no"
              + " plugin uses them any more, record the build anew with `mvn words:dependencies"
              + " verify`");
    }
    QuietLog.warn(goal.log(), lack + ". They were not checked");
  }
}
