package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.WordCodecs;
import dev.wordprint.testing.Sandbox;
import dev.wordprint.trials.Plan;
import dev.wordprint.trials.Trial;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the library to the model of {@link Plan}. */
class TrialsTest {
  private static Plan plan(long seed) {
    return Plan.draw(
        seed,
        List.of(Plan.Way.values()),
        List.of(Plan.Form.values()),
        List.of(Plan.Option.values()));
  }

  @Test
  void everyVerdictIsTheModelsAndNoStricterOptionMakesAPass(@TempDir Path scratch)
      throws IOException {
    for (long seed : Trial.seeds(1000).toArray()) {
      Path folder = scratch.resolve("t" + seed);
      Trial trial = new Trial(plan(seed), folder.resolve("release"));
      Verification result = verify(trial, trial.plan);
      trial.judge(
          result != null && result.passed(),
          result == null ? "refused" : result + "\n" + result.findings());
      assertThat(String.valueOf(result)).doesNotEndWith("matches");
      for (Plan stricter : trial.plan.mustPass() ? List.<Plan>of() : trial.plan.stricter()) {
        Verification again = verify(trial, stricter);
        assertThat(again != null && again.passed())
            .as("a failure passes as %s", stricter)
            .isFalse();
      }
      Sandbox.delete(folder);
    }
  }

  @Test
  void theSampleHasEveryChangeAndBothVerdictsOnEveryWay() {
    List<Plan> plans = LongStream.range(0, 1000).mapToObj(TrialsTest::plan).toList();
    assertThat(plans).map(Plan::change).contains(Plan.Change.values());
    assertThat(plans).filteredOn(Plan::mustPass).map(Plan::way).contains(Plan.Way.values());
    assertThat(plans)
        .filteredOn(plan -> !plan.mustPass())
        .map(Plan::way)
        .contains(Plan.Way.values());
  }

  /** Returns null if the check is refused. */
  private static Verification verify(Trial trial, Plan plan) throws IOException {
    try {
      return run(trial, plan);
    } catch (BadInputException refusal) {
      return null;
    }
  }

  private static Verification run(Trial trial, Plan plan) throws IOException {
    Verifier verifier = subject(trial).withThreads(1);
    if (plan.has(Plan.Option.PHRASE)) {
      ExpectedPhrase phrase = ExpectedPhrase.of(WordCodecs.named(trial.scheme), trial.phrase);
      verifier = verifier.expecting(plan.has(Plan.Option.REPAIR) ? phrase.repaired() : phrase);
    }
    verifier = plan.has(Plan.Option.SKIP_MISSING) ? verifier.skippingMissing() : verifier;
    verifier = plan.has(Plan.Option.COMPLETE) ? verifier.complete() : verifier;
    verifier = plan.has(Plan.Option.HIDDEN) ? verifier.withHiddenEntries() : verifier;
    boolean needsFolder =
        plan.way() == Plan.Way.STREAM
            || (plan.way() != Plan.Way.COORDINATES && plan.form() == Plan.Form.REPOSITORY);
    return needsFolder ? verifier.verify(trial.folder) : verifier.verify();
  }

  private static Verifier subject(Trial trial) throws IOException {
    return switch (trial.plan.way()) {
      case LISTING -> Verifier.ofPath(trial.listing);
      case CALLED_A_LIST -> Verifier.ofList(trial.listing);
      case ONE_FILE -> Verifier.ofPath(trial.victim);
      case FOLDER -> Verifier.ofPath(trial.folder);
      case STREAM ->
          Verifier.read(new ByteArrayInputStream(Files.readAllBytes(trial.listing)), "-");
      case CHOSEN_FILES, CHOSEN_FOLDER -> {
        Map<String, Content> files = new HashMap<>();
        for (Map.Entry<String, Path> file : trial.chosen().entrySet()) {
          files.put(file.getKey(), new MemoryFile(Files.readAllBytes(file.getValue())));
        }
        yield Verifier.ofFiles(files);
      }
      case COORDINATES ->
          Verifier.ofRelease(
              trial.release,
              artifact -> Releases.resolve(trial.folder, artifact).stream().toList(),
              Map.of());
    };
  }
}
