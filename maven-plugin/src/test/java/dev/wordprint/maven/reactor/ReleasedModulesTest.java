package dev.wordprint.maven.reactor;

import static dev.wordprint.maven.reactor.ReleasedModules.Part.BUILT;
import static dev.wordprint.maven.reactor.ReleasedModules.Part.FOREIGN;
import static dev.wordprint.maven.reactor.ReleasedModules.Part.LEFT_OUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedModulesTest {
  private static final String DEPLOYS = "DEPLOY 3.1.4";
  private static final String SKIPS = "DEPLOY 3.1.4 skip=true";

  private final List<ReleasedModules.Member<String>> members = new ArrayList<>();

  private void add(String name, ReleasedModules.Part part, String... steps) {
    members.add(
        new ReleasedModules.Member<>(
            name, name, part, Stream.of(steps).map(SampleSteps::step).toList()));
  }

  private ReleasedModules<String> release(String task) {
    return new ReleasedModules<>(members, "root", List.of(), new Tasks(List.of(task)));
  }

  @Test
  void theReleaseIsWhatIsDeployedAndTheRootCarriesIt() {
    add("parent", BUILT, DEPLOYS);
    add("root", BUILT, DEPLOYS);
    add("tests", BUILT, SKIPS);
    add("off", BUILT);
    for (String task : List.of("verify", "deploy")) {
      assertThat(release(task).released()).containsExactly("parent", "root");
      assertThat(release(task).carrier()).isEqualTo("root");
    }
  }

  @Test
  void ifNothingIsDeployedEveryModuleIsReleased() {
    add("root", BUILT, SKIPS);
    add("a", BUILT);
    assertThat(release("deploy").released()).containsExactly("root", "a");
    assertThat(release("deploy").areUploaded()).isFalse();
  }

  @Test
  void onlyAModuleOfTheReleaseCanBeLeftOut() {
    add("b", BUILT, DEPLOYS);
    add("root", LEFT_OUT, DEPLOYS);
    add("a", LEFT_OUT, DEPLOYS);
    add("tests", LEFT_OUT, SKIPS);
    add("beside", FOREIGN, DEPLOYS);
    assertThat(release("deploy").unbuilt()).containsExactly("a", "root");
    assertThat(release("deploy").carrier()).isEqualTo("b");
  }

  @Test
  void aBuildThatUploadsIsJudgedByTheStepsThatItRuns() {
    add("root", BUILT, DEPLOYS, DEPLOYS + " phase=");
    add("a", BUILT, DEPLOYS, SKIPS + " phase=");
    assertThat(release("deploy:deploy@some").released()).containsExactly("root");
    assertThat(release("deploy").released()).containsExactly("root", "a");
  }

  @Test
  void aModuleOfTheBundleCarriesTheManifest() {
    add("root", BUILT, DEPLOYS);
    add("a", BUILT, "CENTRAL 0.9.0");
    assertThat(release("deploy").carrier()).isEqualTo("a");
  }

  @Test
  void whatIsKeptFromCentralIsLeftOutThoughItGoesElsewhere() {
    add("root", BUILT, DEPLOYS, "CENTRAL 0.9.0 skipPublishing=true");
    assertThat(release("deploy").uploads("root")).isNotEmpty();
    add("a", BUILT, DEPLOYS, "CENTRAL 0.9.0");
    add("b", BUILT, DEPLOYS, "CENTRAL 0.9.0 excludeArtifacts=app");
    assertThat(release("deploy").released()).containsExactly("a");
  }
}
