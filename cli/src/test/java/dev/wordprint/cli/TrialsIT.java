package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.trials.Plan;
import dev.wordprint.trials.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command to the model of {@link Plan}. */
class TrialsIT {
  private static LongStream seeds() {
    return Trial.seeds(80);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theExitStatusIsTheModels(long seed, @TempDir Path scratch) throws IOException {
    Plan plan =
        Plan.draw(
            seed,
            List.of(Plan.Way.LISTING, Plan.Way.FOLDER, Plan.Way.STREAM),
            List.of(Plan.Form.values()),
            List.of(Plan.Option.values()));
    Trial trial = new Trial(plan, scratch);
    StringBuilder command = new StringBuilder("cd release; words verify");
    for (Plan.Option option : plan.options()) {
      command.append(
          switch (option) {
            case PHRASE -> " --expect '" + trial.phrase + "'";
            case SCHEME -> " -s " + trial.scheme;
            default -> " --" + option.name().toLowerCase(Locale.ROOT).replace('_', '-');
          });
    }
    String listing = "'" + trial.listing + "'";
    command.append(
        switch (plan.way()) {
          case STREAM -> " - < " + listing;
          case FOLDER -> seed % 2 == 0 ? " ." : "";
          default -> (plan.form() == Plan.Form.REPOSITORY ? " --dir . " : " ") + listing;
        });
    Shell.Result result = new Shell(scratch).run(command.toString());
    trial.judge(result.status() == 0, command + "\n" + result);
    assertThat(result.status()).as(result.err()).isBetween(0, 3);
    if (result.status() != 0) {
      assertThat(result.out().strip()).doesNotEndWith("matches");
    }
  }
}
