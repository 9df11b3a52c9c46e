package dev.wordprint.maven.reactor;

import static dev.wordprint.maven.reactor.SampleSteps.step;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest {
  @ParameterizedTest
  @CsvSource({
    "DEPLOY 3.1.4 skip=false, true",
    "DEPLOY 3.1.4 skip=true, false",
    "DEPLOY 3.1.4 skip=releases, false",
    "DEPLOY 3.2.0 skip=Releases, false",
    "DEPLOY 3.1.4 skip=snapshots, true",
    "DEPLOY 3.1.4 skip=snapshots snapshot=, false",
    "DEPLOY 2.8.2 skip=releases, true",
    "CENTRAL 0.8.0 skipPublishing=true, true",
    "CENTRAL 0.9.0 skipPublishing=true, false",
    "CENTRAL 0.9.0 skipPublishing=true ignorePublishedComponents=true, true",
    "CENTRAL 0.9.0 excludeArtifacts=other;app, false",
    "CENTRAL 0.9.0 excludeArtifacts=other, true",
    "NEXUS 1.7.0 skipNexusStagingDeployMojo=true, false",
    "GPG 3.2.8, false"
  })
  void knowsWhatEachPluginSkips(String step, boolean uploads) {
    assertThat(step(step).uploads()).isEqualTo(uploads);
  }

  @ParameterizedTest
  @CsvSource({
    "DEPLOY 2.7, false",
    "DEPLOY 2.8.2, true",
    "DEPLOY 3.0.0-M1, true",
    "CENTRAL 0.9.0, false"
  })
  void knowsWhoHonoursDeployAtEnd(String step, boolean waits) {
    assertThat(step(step + " deployAtEnd=true").waits()).isEqualTo(waits);
  }

  @ParameterizedTest
  @CsvSource({
    "DEPLOY 3.1.4, false",
    "CENTRAL 0.9.0, true",
    "CENTRAL 0.9.0 snapshot=, false",
    "NEXUS 1.7.0, true",
    "NEXUS 1.7.0 snapshot=, false",
    "NEXUS 1.7.0 skipStaging=true, false",
    "NEXUS 1.7.0 skipLocalStaging=true, false",
    "NEXUS 1.7.0 skipStaging=true skipRemoteStaging=true, true"
  })
  void knowsWhoSendsOneBundle(String step, boolean bundles) {
    assertThat(step(step).bundles()).isEqualTo(bundles);
  }

  @ParameterizedTest
  @CsvSource({
    "CENTRAL 0.8.0 skipPublishing=true, true",
    "CENTRAL 0.9.0 skipPublishing=true, false",
    "CENTRAL 0.11.0 skipUpload=true, false",
    "CENTRAL 0.12.0 skipUpload=true, true",
    "CENTRAL 0.12.0, false"
  })
  void knowsWhenCentralKeepsItsBundle(String step, boolean keeps) {
    assertThat(step(step).keepsBundle()).isEqualTo(keeps);
  }

  @ParameterizedTest
  @CsvSource({"x, 1", "0, 1", "3, 3", "99, 10"})
  void triesAsOftenAsTheDeployPlugin(String count, int attempts) {
    assertThat(step("DEPLOY 3.1.4 retryFailedDeploymentCount=" + count).attempts())
        .isEqualTo(attempts);
  }
}
