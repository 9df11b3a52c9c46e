package dev.wordprint.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest extends MojoTestCase {
  @ParameterizedTest
  @CsvSource({
    "DEPLOY, 3.1.4, skip, false, true",
    "DEPLOY, 3.1.4, skip, true, false",
    "DEPLOY, 3.1.4, skip, releases, false",
    "DEPLOY, 3.1.4, skip, snapshots, true",
    "DEPLOY, 2.8.2, skip, releases, true",
    "DEPLOY, 3.1.4, skip, ${set.by.a.plugin}, false",
    "DEPLOY, 3.1.4, skip, ${unset}, true",
    "CENTRAL, 0.8.0, skipPublishing, true, true",
    "CENTRAL, 0.11.0, skipPublishing, true, false",
    "CENTRAL, 0.11.0, excludeArtifacts, 'other, app', false",
    "CENTRAL, 0.11.0, excludeArtifacts, other, true",
    "NEXUS, 1.7.0, skipNexusStagingDeployMojo, true, false"
  })
  void knowsWhatEachPluginSkips(
      Tool tool, String version, String parameter, String value, boolean uploads) {
    project.getProperties().setProperty("set.by.a.plugin", "true");
    assertThat(step(tool, version, parameter, value).uploads()).isEqualTo(uploads);
  }

  @ParameterizedTest
  @CsvSource({
    "DEPLOY, 2.7, false",
    "DEPLOY, 2.8.2, true",
    "DEPLOY, 3.0.0-M1, true",
    "CENTRAL, 0.11.0, false"
  })
  void knowsWhoHonoursDeployAtEnd(Tool tool, String version, boolean waits) {
    assertThat(step(tool, version, "deployAtEnd", "true").waits()).isEqualTo(waits);
  }

  @ParameterizedTest
  @CsvSource({"deploy, 1", ", 1", "after:deploy, 1", "none, 0", "never, 0", "'', 0"})
  void anyPhaseThatIsNoneSwitchesAStepOff(String phase, int steps) {
    PluginExecution execution = new PluginExecution();
    execution.addGoal("deploy");
    execution.setPhase(phase);
    Plugin plugin = new Plugin();
    plugin.setArtifactId("maven-deploy-plugin");
    plugin.addExecution(execution);
    project.getBuild().addPlugin(plugin);
    assertThat(Step.all(new Workspace(session, project), Tool.Role.UPLOADS)).hasSize(steps);
  }

  private Step step(Tool tool, String version, String parameter, String value) {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(new Xpp3Dom(parameter));
    configuration.getChild(parameter).setValue(value);
    return new Step(new Workspace(session, project), tool, "", version, configuration);
  }
}
