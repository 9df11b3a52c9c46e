package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.trials.Plan;
import dev.wordprint.trials.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command to the model of {@link Plan}. */
@ExtendWith(Command.InProcess.class)
class TrialsIT {
  private static LongStream seeds() {
    return Trial.seeds(200);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theExitStatusIsTheModels(long seed, Command words) throws IOException {
    Plan plan =
        Plan.draw(
            seed,
            List.of(Plan.Way.LISTING, Plan.Way.CALLED_A_LIST, Plan.Way.FOLDER, Plan.Way.STREAM),
            List.of(Plan.Form.values()),
            List.of(Plan.Option.values()));
    Trial trial = new Trial(plan, words.directory);
    List<String> arguments = new ArrayList<>(List.of("verify"));
    for (Plan.Option option : plan.options()) {
      arguments.addAll(
          switch (option) {
            case PHRASE -> List.of("--expect", trial.phrase);
            case SCHEME -> List.of("-s", trial.scheme);
            default -> List.of("--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-'));
          });
    }
    String listing = trial.listing.toString();
    arguments.addAll(
        switch (plan.way()) {
          case STREAM -> List.of("-");
          case CALLED_A_LIST -> List.of("--manifest", listing, ".");
          case FOLDER -> seed % 2 == 0 ? List.of(".") : List.of();
          default ->
              plan.form() == Plan.Form.REPOSITORY
                  ? List.of("--dir", ".", listing)
                  : List.of(listing);
        });
    Shell.Result result =
        plan.way() == Plan.Way.STREAM ? words.run(arguments, trial.listing) : words.run(arguments);
    trial.judge(result.status() == 0, arguments + "\n" + result);
    assertThat(result.status()).as(result.err()).isBetween(0, 3);
    if (result.status() != 0) {
      assertThat(result.out().strip()).doesNotEndWith("matches");
    }
  }
}
