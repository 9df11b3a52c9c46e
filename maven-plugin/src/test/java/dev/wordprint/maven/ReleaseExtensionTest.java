package dev.wordprint.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.DefaultPlexusContainer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryListener;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The extension in a Maven that outlives its builds, as a daemon or an IDE does. */
class ReleaseExtensionTest {
  @TempDir Path base;
  private DefaultPlexusContainer container;
  private final ReleaseExtension extension = new ReleaseExtension();

  @BeforeEach
  void startMaven() throws Exception {
    container = new DefaultPlexusContainer();
    container.addComponent(mock(RepositorySystem.class), RepositorySystem.class, "default");
    Field field = ReleaseExtension.class.getDeclaredField("container");
    field.setAccessible(true);
    field.set(extension, container);
  }

  @AfterEach
  void stopMaven() {
    container.dispose();
  }

  @SuppressWarnings("deprecation") // The one constructor that all Mavens have.
  private MavenSession session(String... goals) {
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.setExecutionRoot(true);
    project.getBuild().setDefaultGoal("deploy");
    MavenExecutionRequest request =
        new DefaultMavenExecutionRequest().setGoals(List.of(goals)).setProjectPresent(true);
    LocalRepositoryManager local = mock(LocalRepositoryManager.class);
    when(local.getRepository()).thenReturn(new LocalRepository(base.resolve("local").toFile()));
    MavenSession session =
        new MavenSession(
            container,
            new DefaultRepositorySystemSession().setLocalRepositoryManager(local),
            request,
            new DefaultMavenExecutionResult());
    session.setProjects(List.of(project));
    return session;
  }

  @Test
  void anImportStartsNothingAndFailsNothing() throws Exception {
    MavenSession session = session();
    Stream.of("words.skipChecks", "words.expect")
        .forEach(name -> session.getUserProperties().setProperty(name, "true"));
    extension.afterProjectsRead(session);
    assertThat(session.getRequest().getExecutionListener()).isNull();
    assertThat(container.lookupList(RepositoryListener.class)).isEmpty();

    // The command line has a listener, and runs the default goal.
    session.getRequest().setExecutionListener(new AbstractExecutionListener());
    assertThatThrownBy(() -> extension.afterProjectsRead(session))
        .hasMessageContaining("remove one of the two");
  }

  @Test
  void nothingOfADeployOutlivesIt() throws Exception {
    WeakReference<MavenSession> session = new WeakReference<>(deploy());
    assertThat(container.lookupList(RepositoryListener.class)).hasSize(1);
    assertThat(container.lookupList(ProjectExecutionListener.class)).hasSize(1);
    for (int i = 0; i < 20 && session.get() != null; i++) {
      System.gc();
    }
    assertThat(session.get()).isNull();
  }

  private MavenSession deploy() throws Exception {
    MavenSession session = session("deploy");
    extension.afterProjectsRead(session);
    // A mock that was given the session would keep it.
    ExecutionEvent event =
        (ExecutionEvent)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ExecutionEvent.class},
                (proxy, method, arguments) -> session);
    session.getRequest().getExecutionListener().sessionStarted(event);
    session.getRequest().getExecutionListener().sessionEnded(event);
    assertThat(session.getResult().getExceptions())
        .singleElement()
        .asString()
        .contains("never written");
    return session;
  }
}
