package dev.wordprint.maven.dependencies;

import dev.wordprint.manifest.Difference;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Which list a run of `words:dependencies` writes, and of what.
 *
 * @param home the project from whose folder its name counts
 * @param earlier the list that is there now
 */
record ListTarget(
    Workspace home,
    Path path,
    List<MavenProject> modules,
    OwnModules own,
    Extent extent,
    boolean ofReactor,
    boolean adds,
    @Nullable DependencyList earlier) {
  static ListTarget of(Invocation goal, Extent extent, String output, boolean adds)
      throws IOException {
    if (!goal.workspace().hasProject()) {
      throw new BadInputException("there is no project to list; run the goal beside a pom.xml");
    }
    Reactor reactor = new Reactor(goal.session());
    boolean several = goal.isOnCommandLine() && reactor.modules().size() > 1;
    Workspace home = several ? reactor.workspace(reactor.root()) : goal.workspace();
    Path path = adds ? addedTo(home, output) : Workspace.absolute(home.resolve(output));
    DependencyList earlier =
        adds && Files.exists(path)
            ? DependencyList.require(path, home)
            : DependencyList.ifKnown(path, home).orElse(null);
    OwnModules own = new OwnModules(goal.session(), goal.components(), path);
    List<MavenProject> modules = several ? reactor.modules() : List.of(goal.project());
    if (adds && earlier != null) {
      requireAddable(earlier, extent, home, output);
      Coverage covered = earlier.coverage();
      return new ListTarget(
          home,
          path,
          modules,
          own,
          covered.extent(),
          covered.ofReactor() || several,
          true,
          earlier);
    }
    boolean isPart = !own.areAllBuilt(path) || modules.size() < reactor.modules().size();

    if (isPart && isOfReactor(path, earlier)) {
      throw new BadInputException(
          home.shown(path)
              + " is the list of the whole reactor, which a part must not replace; run `mvn"
              + " words:dependencies` in the root without -N or -pl, or add to it with"
              + " -Dwords.add");
    }
    if (several && !reactor.isWhole()) {
      throw new BadInputException(
          "dependencies are listed for a whole reactor or for one module; run the goal without -pl,"
              + " or with one module");
    }
    return new ListTarget(home, path, modules, own, extent, several, adds, earlier);
  }

  private static boolean isOfReactor(Path path, @Nullable DependencyList list) throws IOException {
    return list == null ? DependencyList.wasOfReactor(path) : list.coverage().ofReactor();
  }

  /** A module's parent may name the reactor's list without lying beside it. */
  private static Path addedTo(Workspace home, String output) throws IOException {
    Path path = DependencyList.locate(home, output);
    return Files.exists(path)
        ? path
        : GuardedLists.existing(home.session()).stream()
            .filter(list -> list.coverage().ofReactor())
            .map(DependencyList::path)
            .filter(list -> list.endsWith(output))
            .findFirst()
            .orElse(path);
  }

  private static void requireAddable(
      DependencyList list, Extent extent, Workspace home, String output) throws IOException {
    if (!list.coverage().ofReactor()
        && !list.path().equals(Workspace.absolute(home.resolve(output)))) {
      throw new BadInputException(
          home.shown(list.path())
              + " is another module's list; write this one's without -Dwords.add");
    }
    Extent covered = list.coverage().extent();
    if (extent != Extent.BUILD && extent != covered) {
      throw new BadInputException(
          home.shown(list.path())
              + " has the scope "
              + covered.option
              + ", not "
              + extent.option
              + "; leave `scope` out, or write the list without -Dwords.add");
    }
    // Writing it again would spell an edited CID in fresh words.
    for (Difference damage : list.manifest().compare(list.manifest())) {
      throw new BadInputException(
          damage + "\nRestore the list, or write it anew without -Dwords.add");
    }
  }
}
