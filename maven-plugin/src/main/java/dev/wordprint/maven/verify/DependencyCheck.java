package dev.wordprint.maven.verify;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.Dependencies;
import dev.wordprint.maven.dependencies.DependencyList;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/** Holds a build's dependencies to a manifest that {@code words:dependencies} wrote. */
record DependencyCheck(VerifyRequest goal, Path path, Manifest manifest, DependencyList list) {
  /**
   * Returns the check, if the goal's manifest is such a list. A module may inherit the name of the
   * reactor's.
   */
  static Optional<DependencyCheck> of(VerifyRequest goal) throws IOException {
    if (goal.manifest() == null || goal.dir() != null || !goal.workspace().hasProject()) {
      return Optional.empty();
    }
    Reactor reactor = new Reactor(goal.session());
    Path own = goal.workspace().resolve(goal.manifest());
    boolean inherited = !Files.exists(own);
    Path path = inherited ? reactor.workspace(reactor.root()).resolve(goal.manifest()) : own;
    Manifest manifest;
    try {
      manifest = Files.isRegularFile(path) ? Manifest.read(path) : null;
    } catch (BadInputException reportedByTheCheckOfFiles) {
      manifest = null;
    }
    if (manifest == null || !DependencyList.isOne(manifest)) {
      return Optional.empty();
    }
    DependencyList list = covered(goal, path, manifest);
    return list.ofReactor() || !inherited
        ? Optional.of(new DependencyCheck(goal, path, manifest, list))
        : Optional.empty();
  }

  /**
   * Whoever can edit a comment can edit the entries, unless there is a phrase. So under a phrase, a
   * list that does not state what it covers is taken to cover all that the caller does not exclude.
   */
  private static DependencyList covered(VerifyRequest goal, Path path, Manifest manifest)
      throws IOException {
    String scope = goal.scope() == null ? null : goal.scope().toLowerCase(Locale.ROOT);
    DependencyList stated = DependencyList.statedIn(manifest).orElse(null);
    if (stated != null && scope != null && !scope.equals(stated.scope())) {
      throw new BadInputException(
          goal.workspace().shown(path)
              + " covers the scope "
              + stated.scope()
              + ", not "
              + Printable.escape(scope)
              + "; leave `scope` out, or write the list again");
    }
    if (stated != null) {
      return stated;
    }
    boolean isShared =
        !goal.project().getModules().isEmpty()
            || !Workspace.absolute(path).startsWith(Workspace.absolute(goal.workspace().base()));
    DependencyList usual =
        (goal.expect() == null
                ? DependencyList.commentedIn(path)
                : Optional.<DependencyList>empty())
            .orElse(new DependencyList("test", isShared));
    return scope == null ? usual : new DependencyList(scope, usual.ofReactor());
  }

  void run(Ledger ledger) throws IOException {
    Reactor reactor = new Reactor(goal.session());
    boolean all =
        goal.isOnCommandLine()
            ? list.ofReactor() || (reactor.modules().size() > 1 && goal.isInFirstProject())
            : list.ofReactor() && goal.project().equals(reactor.root());
    // What one module does not use, another may.
    boolean seesAll = !list.ofReactor() || (all && reactor.isWhole() && !reactor.isBranch());
    Map<String, Set<Path>> files =
        files(all ? reactor.modules() : List.of(goal.project()), seesAll);
    Verifier verifier = goal.settings(Verifier.ofDependencies(manifest, files), goal.expect());
    Verification result = (seesAll ? verifier : verifier.skippingMissing()).verify();
    String name = reactor.workspace(reactor.root()).shown(path);
    if (result.passed()) {
      ledger.use(goal, VerifyRequest.Given.MANIFEST, VerifyRequest.Given.EXPECT);
      goal.log()
          .info(
              name
                  + ": "
                  + files.size()
                  + (files.size() == 1 ? " dependency" : " dependencies")
                  + " checked, no failures");
    } else if (!result.failures().isEmpty() || !result.unlisted().isEmpty()) {
      throw new BadInputException(changes(name, result));
    } else if (result.findings().isEmpty()) {
      throw new BadInputException(name + ": " + result);
    } else if (goal.isOnCommandLine()) {
      throw new BadInputException(
          name + ": these modules have no dependencies, so nothing was checked; name others");
    } else {
      goal.log().info(name + ": this module has no dependencies, so nothing was checked");
    }
  }

  /** Where a listed file may be unused, one that is used must be right in whatever scope. */
  private Map<String, Set<Path>> files(List<MavenProject> modules, boolean seesAll) {
    Set<String> listed = new HashSet<>();
    for (Entry entry : seesAll ? List.<Entry>of() : manifest.entries()) {
      entry.artifact().ifPresent(listed::add);
    }
    return new Dependencies(goal.goal(), list.scope()).of(modules, listed);
  }

  private String changes(String name, Verification result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "the dependencies are not those of "
            + name
            + "; if that is meant, run `mvn words:dependencies` again");
    if (goal.expect() != null && goal.scope() == null && manifest.dependencies().isEmpty()) {
      lines.add(
          "The phrase of this older list does not cover its scope, so every scope was checked; if"
              + " it has a narrower one, name that with -Dwords.scope");
    }
    for (String artifact : result.unlisted()) {
      lines.add("ADDED      " + Printable.escape(Deployable.pathOf(artifact).orElse(artifact)));
    }
    for (Finding finding : result.failures()) {
      lines.add(
          finding.status() == Finding.Status.MISSING
              ? "REMOVED    " + finding.entry()
              : finding.toString());
    }
    return String.join("\n", lines);
  }
}
