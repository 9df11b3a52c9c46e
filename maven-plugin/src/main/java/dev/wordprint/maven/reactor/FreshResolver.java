package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.wordlists.BadInputException;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.DefaultSessionData;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * A resolver's session that has read nothing yet. Maven reads a POM once in a build and then
 * remembers it, so only in such a session is every POM heard of.
 */
public final class FreshResolver {
  /** Maven 3.8 also remembers BOMs outside any session, unless this system property is set. */
  private static final String FORGETFUL = "maven.defaultProjectBuilder.disableGlobalModelCache";

  private final MavenSession build;
  private final Components components;
  private final Consumer<RepositoryEvent> listener;

  /** Takes a listener for each resolved file, which several threads may call. */
  public FreshResolver(
      MavenSession build, Components components, Consumer<RepositoryEvent> listener) {
    this.build = build;
    this.components = components;
    this.listener = listener;
  }

  /** Returns the POM that a module was read from, which a plugin may have replaced since. */
  public static File pomOf(MavenProject module) {
    return requireNonNullElse(module.getModel().getPomFile(), module.getFile());
  }

  public RepositorySystemSession session() {
    return session(build.getRepositorySession().getWorkspaceReader());
  }

  /** Reads a project again, with its parents and imported BOMs, and perhaps its modules. */
  public List<MavenProject> read(File pom, boolean withModules) throws ProjectBuildingException {
    ProjectBuildingRequest request =
        new DefaultProjectBuildingRequest(build.getProjectBuildingRequest())
            .setRepositorySession(session(new OwnPoms(build)))
            .setProcessPlugins(false)
            .setResolveDependencies(false);
    request.setProject(null);
    ProjectBuilder builder = components.get(ProjectBuilder.class);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    synchronized (builder) {
      boolean sets = components.isMaven("3.8.") && !Boolean.getBoolean(FORGETFUL);
      try {
        if (sets) {
          System.setProperty(FORGETFUL, "true");
        }
        return builder.build(List.of(pom), withModules, request).stream()
            .map(ProjectBuildingResult::getProject)
            .filter(Objects::nonNull)
            .toList();
      } finally {
        if (sets) {
          System.clearProperty(FORGETFUL);
        }
        Thread.currentThread().setContextClassLoader(loader);
      }
    }
  }

  private RepositorySystemSession session(WorkspaceReader workspace) {
    DefaultRepositorySystemSession session =
        ResolverWatch.aside(build.getRepositorySession())
            .setCache(new DefaultRepositoryCache())
            .setWorkspaceReader(workspace)
            .setRepositoryListener(
                new AbstractRepositoryListener() {
                  @Override
                  public void artifactResolved(RepositoryEvent event) {
                    if (event.getArtifact().getFile() != null) {
                      listener.accept(event);
                    }
                  }
                });
    if (components.isMaven4()) {
      replaceApiSession(session.setData(new DefaultSessionData()));
    }
    return session;
  }

  /** Maven 4 resolves parents and BOMs through a session of its own API, with its own memory. */
  @SuppressWarnings("deprecation") // The one constructor that all Mavens have.
  private void replaceApiSession(RepositorySystemSession session) {
    MavenSession copy =
        new MavenSession(
            components.container(), session, build.getRequest(), new DefaultMavenExecutionResult());
    try {
      Object factory =
          components.get(
              MavenSession.class
                  .getClassLoader()
                  .loadClass("org.apache.maven.internal.impl.DefaultSessionFactory"));
      Object api =
          factory.getClass().getMethod("newSession", MavenSession.class).invoke(factory, copy);
      MavenSession.class
          .getMethod("setSession", MavenSession.class.getMethod("getSession").getReturnType())
          .invoke(copy, api);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          "this Maven does not let Wordprint see which POMs it reads; use one that Wordprint's"
              + " manual names",
          e);
    }
  }

  /** While Maven reads a reactor, one module's BOM is found even if -pl leaves it out. */
  private record OwnPoms(MavenSession build) implements WorkspaceReader {
    @Override
    public WorkspaceRepository getRepository() {
      return new WorkspaceRepository("reactor", "poms");
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
      return modules(artifact)
          .filter(module -> module.getVersion().equals(artifact.getBaseVersion()))
          .filter(module -> artifact.getExtension().equals("pom"))
          .map(FreshResolver::pomOf)
          .findFirst()
          .orElse(null);
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
      return modules(artifact).map(MavenProject::getVersion).toList();
    }

    private Stream<MavenProject> modules(Artifact artifact) {
      return new Reactor(build)
          .all().stream()
              .filter(module -> module.getArtifactId().equals(artifact.getArtifactId()))
              .filter(module -> module.getGroupId().equals(artifact.getGroupId()));
    }
  }
}
