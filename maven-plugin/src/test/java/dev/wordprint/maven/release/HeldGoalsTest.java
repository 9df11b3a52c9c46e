package dev.wordprint.maven.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.SampleSteps;
import dev.wordprint.maven.reactor.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeldGoalsTest {
  private static Optional<Step> step(String text) {
    return Optional.of(text.strip()).filter(step -> !step.equals("other")).map(SampleSteps::step);
  }

  @ParameterizedTest
  @CsvSource({
    "other | INSTALL 3.1.4, 2",
    "other | DEPLOY 3.1.4 | other | DEPLOY 3.1.4, 1",
    "DEPLOY 3.1.4 skip=true | GPG 3.2.8 | NEXUS 1.7.0, 2",
    "other | DEPLOY 3.1.4 skip=true | other, 1",
    "CENTRAL 0.9.0 skipPublishing=true | DEPLOY 3.1.4, 0",
    "DEPLOY_FILE 3.1.4 phase=install | DEPLOY 3.1.4, 0",
    "DEPLOY_FILE 3.1.4 phase=initialize | other | DEPLOY 3.1.4, 2"
  })
  void aModuleWaitsFromItsFirstRealUpload(String goals, int cut) {
    assertThat(
            HeldGoals.firstToWait(Stream.of(goals.split("\\|")).map(HeldGoalsTest::step).toList()))
        .isEqualTo(cut);
  }

  /** A goal is written as its phase, or - for the command line, and ! if it uploads. */
  @ParameterizedTest
  @CsvSource({
    "deploy! deploy deploy!, 3",
    "install deploy!, 2",
    "deploy! site site-deploy, 1 2",
    "deploy! compile install deploy! clean, 1 3 1",
    "deploy! - -!, 1 2",
    "-! -!, 1 1",
    "- -, 2"
  })
  void eachTaskThatUploadsEndsBeforeTheNextStarts(String goals, String sizes) {
    MavenProject module = new MavenProject();
    List<HeldGoals.Goal> held = new ArrayList<>();
    for (String goal : goals.split(" ")) {
      MojoExecution execution = new MojoExecution(null, "default");
      execution.setLifecyclePhase(goal.startsWith("-") ? null : goal.replace("!", ""));
      held.add(
          new HeldGoals.Goal(
              module, execution, step(goal.endsWith("!") ? "DEPLOY 3.1.4" : "other")));
    }
    assertThat(new HeldGoals(module, held, Optional.empty()).byTask())
        .map(task -> String.valueOf(task.size()))
        .containsExactly(sizes.split(" "));
  }
}
