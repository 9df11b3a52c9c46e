package dev.wordprint.maven.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.SampleSteps;
import dev.wordprint.maven.reactor.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadPlanTest {
  private static Optional<Step> step(String text) {
    return Optional.of(text.strip()).filter(step -> !step.equals("other")).map(SampleSteps::step);
  }

  /** Reads goals such as "a: DEPLOY 3.1.4 | a: other". */
  private static UploadPlan<String> plan(String goals) {
    return new UploadPlan<>(
        Stream.of(goals.split("\\|"))
            .map(goal -> goal.split(":"))
            .map(goal -> new UploadPlan.Goal<>(goal[0].strip(), step(goal[1]).orElse(null)))
            .toList());
  }

  private static List<List<String>> taken(UploadPlan<String> plan) {
    return IntStream.range(0, plan.goals().size()).mapToObj(plan::takenBy).toList();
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
    assertThat(UploadPlan.cut(Stream.of(goals.split("\\|")).map(UploadPlanTest::step).toList()))
        .isEqualTo(cut);
  }

  @Test
  void eachUploadReadsItsModuleAndTheManifestFollowsTheLast() {
    UploadPlan<String> plan =
        plan(
            "a: DEPLOY 3.1.4 | a: other | b: DEPLOY 3.1.4 skip=true | b: DEPLOY_FILE 3.1.4 | b:"
                + " other");
    assertThat(taken(plan))
        .containsExactly(List.of("a"), List.of(), List.of(), List.of(), List.of());
    assertThat(plan.dueAtOnce()).containsExactly("a");
    assertThat(plan.lastUpload()).isEqualTo(3);
  }

  @Test
  void underDeployAtEndTheLastModuleReadsThoseThatWaited() {
    UploadPlan<String> plan =
        plan("a: DEPLOY 3.1.4 deployAtEnd=true | b: DEPLOY 3.1.4 | c: DEPLOY 3.1.4 skip=true");
    assertThat(taken(plan)).containsExactly(List.of(), List.of("b"), List.of("a"));
    assertThat(plan.dueAtOnce()).containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource({
    "3.1.4, 3.1.1, 3, false, false",
    "3.1.4, 2.8.2, 2, true, true",
    "2.8.2, 2.8.2, 2, true, false",
    "2.8.2, 2.8.2, 3, true, true",
    "2.8.2, 2.8.2, 2, false, true"
  })
  void knowsWhenDeployAtEndNeverEnds(
      String first, String second, int modules, boolean oneLoader, boolean vain) {
    assertThat(
            plan("a: DEPLOY " + first + " deployAtEnd=true | b: DEPLOY " + second)
                .waitsInVain(modules, oneLoader))
        .isEqualTo(vain);
  }

  @ParameterizedTest
  @CsvSource({"deployAtEnd=true, true", "skip=true, false"})
  void knowsThatDeployAtEndKeepsOneUploadOfAModule(String second, boolean vain) {
    String first = "DEPLOY 3.1.4 deployAtEnd=true";
    assertThat(
            plan("a: " + first + " | a: DEPLOY 3.1.4 " + second + " | b: " + first)
                .waitsInVain(2, true))
        .isEqualTo(vain);
  }

  @ParameterizedTest
  @CsvSource({
    "a: CENTRAL 0.9.0 | b: CENTRAL 0.9.0, b, a b",
    "a: CENTRAL 0.9.0 | b: CENTRAL 0.9.0 skipPublishing=true, b, a",
    "a: CENTRAL 0.9.0 | b: CENTRAL 0.9.0, switched-off, ''",
    "a: CENTRAL 0.8.0 | b: CENTRAL 0.8.0 skipPublishing=true, b, ''",
    "a: CENTRAL 0.8.0 skipPublishing=true | b: CENTRAL 0.8.0, b, a b",
    "a: CENTRAL 0.8.0 skipPublishing=true | b: CENTRAL 0.8.0 skipPublishing=true, b, a b",
    "a: CENTRAL 0.8.0 skipPublishing=true | b: CENTRAL 0.8.0 skipPublishing=true"
        + " excludeArtifacts=app, b, a",
    "a: NEXUS 1.7.0 | b: NEXUS 1.7.0 skipNexusStagingDeployMojo=true, b, ''",
    "a: NEXUS 1.7.0 skipRemoteStaging=true | b: NEXUS 1.7.0 skipRemoteStaging=true, b, a b",
    "a: CENTRAL 0.9.0 snapshot= | b: DEPLOY 3.1.4, a, ''"
  })
  void theLastModuleDecidesWhetherABundleGoes(String goals, String last, String bundled) {
    assertThat(plan(goals).bundledBy(0, goal -> Optional.of(last))).isEmpty();
    assertThat(String.join(" ", plan(goals).bundledBy(1, goal -> Optional.of(last))))
        .isEqualTo(bundled);
  }
}
