package dev.wordprint.maven.reactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
  private final MavenSession session = mock(MavenSession.class);
  private final MavenProject project = new MavenProject();
  private final Plugin deploy = new Plugin();
  private final PluginExecution execution = new PluginExecution();

  @BeforeEach
  void bindDeploy() {
    execution.addGoal("deploy");
    deploy.setArtifactId("maven-deploy-plugin");
    deploy.addExecution(execution);
    project.getBuild().addPlugin(deploy);
    when(session.getRepositorySession()).thenReturn(new DefaultRepositorySystemSession());
    when(session.getTopLevelProject()).thenReturn(project);
    when(session.getProjects()).thenReturn(List.of(project));
    when(session.getUserProperties()).thenReturn(new Properties());
    when(session.getSystemProperties()).thenReturn(new Properties());
  }

  private List<Step> steps() {
    return new Steps(new Workspace(session, project)).that(KnownGoal.Role.UPLOADS);
  }

  @ParameterizedTest
  @CsvSource({"deploy, 1", ", 1", "after:deploy, 1", "none, 0", "never, 0", "'', 0"})
  void anyPhaseThatIsNoneSwitchesAStepOff(String phase, int steps) {
    execution.setPhase(phase);
    assertThat(steps()).hasSize(steps);
  }

  @ParameterizedTest
  @CsvSource({
    "true, , false",
    "${set.by.a.plugin}, , false",
    "${unset}, , true",
    "${unset}, true, false",
    "false, true, true"
  })
  void readsAParameterAsMavenInjectsIt(String value, String usual, boolean uploads) {
    project.getProperties().setProperty("set.by.a.plugin", "true");
    Xpp3Dom skip = new Xpp3Dom("skip");
    skip.setValue(value);
    if (usual != null) {
      skip.setAttribute("default-value", usual);
    }
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(skip);
    execution.setConfiguration(configuration);
    assertThat(steps().get(0).uploads()).isEqualTo(uploads);
  }

  @Test
  void anExtensionThatRemovedTheDeployGoalIsStillAskedToUpload() {
    Plugin central = new Plugin();
    central.setGroupId("org.sonatype.central");
    central.setArtifactId("central-publishing-maven-plugin");
    central.setExtensions(true);
    project.getBuild().addPlugin(central);
    assertThat(steps()).map(Step::goal).containsExactly(KnownGoal.DEPLOY);
    deploy.getExecutions().clear();
    assertThat(steps()).map(Step::goal).containsExactly(KnownGoal.CENTRAL);
  }
}
