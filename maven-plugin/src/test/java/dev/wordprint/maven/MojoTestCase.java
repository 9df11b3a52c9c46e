package dev.wordprint.maven;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A one-jar project in a temporary directory, for mojos that the harness has configured. */
@MojoTest
abstract class MojoTestCase {
  static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";
  static final String WORDS = CidWords.english().encode(Cid.parse(CID));

  @TempDir Path base;
  @Inject MavenSession session;
  @Inject PlexusContainer container;
  final MavenProject project = new MavenProject();
  final List<String> log = new ArrayList<>();

  @BeforeEach
  void makeProject() throws IOException {
    project.setGroupId("org.my-example");
    project.setArtifactId("app");
    project.setVersion("1.0");
    project.setFile(write("pom.xml", "<project/>").toFile());
    project.getBuild().setDirectory(base.resolve("target").toString());
    project.getBuild().setOutputDirectory(base.resolve("target/classes").toString());
    project.getBuild().setFinalName("final");
    project.setArtifact(
        new DefaultArtifact(
            "org.my-example", "app", "1.0", null, "jar", null, new DefaultArtifactHandler("jar")));
    project.getArtifact().setFile(write("target/final.jar", "hello world").toFile());
    when(session.getRepositorySession()).thenReturn(new DefaultRepositorySystemSession());
    when(session.getUserProperties()).thenReturn(new Properties());
    when(session.getGoals()).thenReturn(List.of());
    when(session.getResult()).thenReturn(new DefaultMavenExecutionResult());
    when(session.getTopLevelProject()).thenReturn(project);
    when(session.getProjects()).thenReturn(List.of(project));
    when(session.getAllProjects()).thenReturn(List.of(project));
  }

  void run(WordsMojo mojo) throws MojoFailureException {
    // Each call is a build of its own.
    MavenExecutionRequest request = new DefaultMavenExecutionRequest();
    LocalRepositoryManager local = mock(LocalRepositoryManager.class);
    when(local.getRepository()).thenReturn(new LocalRepository(base.resolve("local").toFile()));
    when(session.getRequest()).thenReturn(request);
    when(session.getRepositorySession())
        .thenReturn(new DefaultRepositorySystemSession().setLocalRepositoryManager(local));
    mojo.project = project;
    mojo.container = container;
    mojo.execution =
        new MojoExecution(new MojoDescriptor(), "default-cli", MojoExecution.Source.CLI);
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }

          @Override
          public void warn(CharSequence line) {
            log.add(line.toString());
          }
        });
    mojo.execute();
    if (request.getExecutionListener() != null) {
      request.getExecutionListener().sessionEnded(null);
    }
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(base.resolve(name).getParent());
    return Files.writeString(base.resolve(name), content);
  }
}
