package dev.wordprint.maven.reactor;

import static dev.wordprint.maven.reactor.Roster.Part.BUILT;
import static dev.wordprint.maven.reactor.Roster.Part.FOREIGN;
import static dev.wordprint.maven.reactor.Roster.Part.LEFT_OUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RosterTest {
  private static final String DEPLOYS = "DEPLOY 3.1.4";
  private static final String SKIPS = "DEPLOY 3.1.4 skip=true";

  private final List<Roster.Member<String>> members = new ArrayList<>();

  private void add(String name, Roster.Part part, String... steps) {
    members.add(
        new Roster.Member<>(name, name, part, Stream.of(steps).map(SampleSteps::step).toList()));
  }

  private Roster<String> roster(String task) {
    return new Roster<>(members, "root", List.of(), new Tasks(List.of(task)).extended("1"));
  }

  @Test
  void theReleaseIsWhatIsDeployedAndTheRootCarriesIt() {
    add("parent", BUILT, DEPLOYS);
    add("root", BUILT, DEPLOYS);
    add("tests", BUILT, SKIPS);
    add("off", BUILT);
    for (String task : List.of("verify", "deploy")) {
      assertThat(roster(task).released()).containsExactly("parent", "root");
      assertThat(roster(task).carrier()).isEqualTo("root");
    }
  }

  @Test
  void ifNothingIsDeployedEveryModuleIsReleased() {
    add("root", BUILT, SKIPS);
    add("a", BUILT);
    assertThat(roster("deploy").released()).containsExactly("root", "a");
    assertThat(roster("deploy").upload("root")).isEmpty();
  }

  @Test
  void onlyAModuleOfTheReleaseCanBeLeftOut() {
    add("b", BUILT, DEPLOYS);
    add("root", LEFT_OUT, DEPLOYS);
    add("a", LEFT_OUT, DEPLOYS);
    add("tests", LEFT_OUT, SKIPS);
    add("beside", FOREIGN, DEPLOYS);
    assertThat(roster("deploy").unbuilt()).containsExactly("a", "root");
    assertThat(roster("deploy").carrier()).isEqualTo("b");
  }

  @Test
  void aBuildThatUploadsIsJudgedByTheStepsThatItRuns() {
    add("root", BUILT, DEPLOYS, DEPLOYS + " phase=");
    add("a", BUILT, DEPLOYS, SKIPS + " phase=");
    assertThat(roster("deploy:deploy@some").released()).containsExactly("root");
    assertThat(roster("deploy").released()).containsExactly("root", "a");
  }

  @Test
  void aModuleOfTheBundleCarriesTheManifest() {
    add("root", BUILT, DEPLOYS);
    add("a", BUILT, "CENTRAL 0.9.0");
    assertThat(roster("deploy").carrier()).isEqualTo("a");
  }

  @Test
  void whatIsKeptFromCentralIsLeftOutThoughItGoesElsewhere() {
    add("root", BUILT, DEPLOYS, "CENTRAL 0.9.0 skipPublishing=true");
    assertThat(roster("deploy").upload("root")).isPresent();
    add("a", BUILT, DEPLOYS, "CENTRAL 0.9.0");
    add("b", BUILT, DEPLOYS, "CENTRAL 0.9.0 excludeArtifacts=app");
    assertThat(roster("deploy").released()).containsExactly("a");
  }
}
