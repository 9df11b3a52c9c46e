package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The modules of a build: which of them are built, and how they stand to each other. */
public final class Reactor {
  private final MavenSession session;

  /** All modules. While a lifecycle is forked, the session's own list holds a copy of one. */
  private final List<MavenProject> all;

  private final List<MavenProject> built;

  public Reactor(MavenSession session) {
    this.session = session;
    all = List.copyOf(requireNonNullElse(session.getAllProjects(), session.getProjects()));
    built =
        session.getProjects().stream()
            .map(module -> all.contains(module) ? all.get(all.indexOf(module)) : module)
            .toList();
  }

  /** Returns the modules of this build, in its order. */
  public List<MavenProject> modules() {
    return built;
  }

  /** Returns the modules that Maven has read, also those that -pl leaves out. */
  public List<MavenProject> all() {
    return all;
  }

  /**
   * Returns a module's parents that are source files, and come from no repository, nearest first.
   */
  public List<MavenProject> parentsOnDisk(MavenProject module) {
    return Stream.iterate(module.getParent(), Objects::nonNull, MavenProject::getParent)
        .takeWhile(
            parent ->
                parent.getFile() != null
                    && !Workspace.absolute(parent.getFile().toPath()).startsWith(localRepository()))
        .toList();
  }

  public Path localRepository() {
    return Workspace.absolute(
        session.getRepositorySession().getLocalRepository().getBasedir().toPath());
  }

  /** Tells whether a project is a module itself, and not its copy in a forked lifecycle. */
  @SuppressWarnings("ReferenceEquality") // A copy equals its original.
  public boolean holds(MavenProject project) {
    return built.stream().anyMatch(module -> module == project);
  }

  /** Returns the project that the build was started in. Under -pl it may not be built. */
  public MavenProject root() {
    return all.stream()
        .filter(MavenProject::isExecutionRoot)
        .findFirst()
        .orElse(session.getTopLevelProject());
  }

  public Workspace workspace(MavenProject module) {
    return new Workspace(session, module);
  }

  /** Tells whether the build is that of a project without modules. */
  public boolean isSingle() {
    return all.size() == 1 && root().getModules().isEmpty();
  }

  /** Tells whether the build was started in a module, below the reactor that it belongs to. */
  public boolean isBranch() {
    MavenProject parent = root().getParent();
    if (parent == null || parent.getFile() == null) {
      return false;
    }
    Path pom = Workspace.absolute(root().getFile().toPath());
    return parent.getModules().stream()
        .map(module -> Workspace.absolute(new File(parent.getBasedir(), module).toPath()))
        .anyMatch(module -> module.equals(pom) || module.equals(pom.getParent()));
  }

  /** Reads who is in the release. That can change, since a plugin may set a property. */
  public ReleasedModules<MavenProject> releasedModules() {
    List<ReleasedModules.Member<MavenProject>> members = new ArrayList<>();
    built.forEach(module -> members.add(member(module, ReleasedModules.Part.BUILT)));
    Set<MavenProject> others = new LinkedHashSet<>(all);
    built.forEach(others::remove);
    others.forEach(
        module ->
            members.add(
                member(
                    module,
                    isBelowRoot(module)
                        ? ReleasedModules.Part.LEFT_OUT
                        : ReleasedModules.Part.FOREIGN)));
    return new ReleasedModules<>(
        members, root(), all.size() == 1 ? root().getModules() : List.of(), tasks());
  }

  private ReleasedModules.Member<MavenProject> member(
      MavenProject module, ReleasedModules.Part part) {
    return new ReleasedModules.Member<>(
        module, module.getArtifactId(), part, steps(module).that(KnownGoal.Role.UPLOADS));
  }

  public Steps steps(MavenProject module) {
    return new Steps(workspace(module));
  }

  public Tasks tasks() {
    return Tasks.of(session);
  }

  /** Tells whether the build goes on from an earlier one, by -rf or by Maven 4's -r. */
  public boolean isResumed() {
    MavenExecutionRequest request = session.getRequest();
    try {
      return request.getResumeFrom() != null
          || (Boolean) MavenExecutionRequest.class.getMethod("isResume").invoke(request);
    } catch (ReflectiveOperationException onMaven3) {
      return false;
    }
  }

  /** Started in a module, Maven 4 also reads the modules above and beside it. */
  private boolean isBelowRoot(MavenProject module) {
    return !isBranch() || module.getBasedir().toPath().startsWith(root().getBasedir().toPath());
  }

  /** Returns the modules that may have started before one that is being built. */
  public List<MavenProject> notAfter(MavenProject current) {
    List<MavenProject> later =
        session.isParallel()
            ? session.getProjectDependencyGraph().getDownstreamProjects(current, true)
            : built.stream().dropWhile(module -> !module.equals(current)).toList();
    return built.stream()
        .filter(module -> !module.equals(current) && !later.contains(module))
        .toList();
  }

  /** Tells whether release:prepare has set a release's version, to try the build with it. */
  public boolean isBeingPrepared() {
    return !ArtifactUtils.isSnapshot(root().getVersion())
        && Files.exists(workspace(root()).base().resolve("release.properties"));
  }

  /** Tells whether no module is left out, as by -pl or -N. */
  public boolean isWhole() {
    return all.size() == 1 ? root().getModules().isEmpty() : built.size() == all.size();
  }
}
