package dev.wordprint.maven;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The modules of a build: which of them are built, and which are deployed. */
final class Reactor {
  private final MavenSession session;

  /** All modules. While a lifecycle is forked, the session's own list holds a copy of one. */
  private final List<MavenProject> all;

  private final List<MavenProject> built;

  Reactor(MavenSession session) {
    this.session = session;
    all = List.copyOf(requireNonNullElse(session.getAllProjects(), session.getProjects()));
    built =
        session.getProjects().stream()
            .map(module -> all.contains(module) ? all.get(all.indexOf(module)) : module)
            .toList();
  }

  /** Returns the modules of this build, in its order. */
  List<MavenProject> modules() {
    return built;
  }

  /** Tells whether a project is a module itself, and not its copy in a forked lifecycle. */
  @SuppressWarnings("ReferenceEquality") // A copy equals its original.
  boolean holds(MavenProject project) {
    return built.stream().anyMatch(module -> module == project);
  }

  /** Returns the project that the build was started in. Under -pl it may not be built. */
  MavenProject root() {
    return all.stream()
        .filter(MavenProject::isExecutionRoot)
        .findFirst()
        .orElse(session.getTopLevelProject());
  }

  Workspace workspace(MavenProject module) {
    return new Workspace(session, module);
  }

  /** Tells whether the build is that of a project without modules. */
  boolean isSingle() {
    return all.size() == 1 && root().getModules().isEmpty();
  }

  /** Tells whether the build was started in a module, below the reactor that it belongs to. */
  boolean isBranch() {
    MavenProject parent = root().getParent();
    if (parent == null || parent.getFile() == null) {
      return false;
    }
    Path pom = Workspace.absolute(root().getFile().toPath());
    return parent.getModules().stream()
        .map(module -> Workspace.absolute(new File(parent.getBasedir(), module).toPath()))
        .anyMatch(module -> module.equals(pom) || module.equals(pom.getParent()));
  }

  /** Returns the modules of the release that -pl, -rf or -N leaves out of this build. */
  List<String> unbuilt() {
    if (all.size() == 1) {
      return root().getModules();
    }
    return all.stream()
        .filter(module -> isBelowRoot(module) && !built.contains(module) && isReleased(module))
        .map(MavenProject::getArtifactId)
        .sorted()
        .toList();
  }

  /** Tells whether a module is in the release. If nothing is deployed, every module is. */
  boolean isReleased(MavenProject module) {
    return upload(module).isPresent() || all.stream().allMatch(other -> upload(other).isEmpty());
  }

  List<MavenProject> released() {
    return built.stream().filter(this::isReleased).toList();
  }

  /** Returns the step that deploys a module, now or when the build is run that far. */
  Optional<Step> upload(MavenProject module) {
    return Step.all(workspace(module), Tool.Role.UPLOADS).stream()
        .filter(Step::uploads)
        .findFirst();
  }

  /** Returns the module whose artifacts the aggregate manifest joins. */
  MavenProject carrier() {
    return isReleased(root()) ? root() : released().stream().findFirst().orElse(root());
  }

  /** Started in a module, Maven 4 also reads the modules above and beside it. */
  private boolean isBelowRoot(MavenProject module) {
    return !isBranch() || module.getBasedir().toPath().startsWith(root().getBasedir().toPath());
  }

  /** Tells whether no module is left out, as by -pl or -N. */
  boolean isWhole() {
    return all.size() == 1 ? root().getModules().isEmpty() : built.size() == all.size();
  }
}
