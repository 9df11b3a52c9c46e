package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.cli.terminal.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

class PlainCallTest {
  private static final List<String> OTHERS =
      List.of(
          "a",
          "b c",
          "-",
          "--",
          "",
          "3",
          "-5",
          "010",
          "hex",
          "JSON",
          "kubo-cidv1",
          "fish",
          "encode",
          "help",
          "true",
          "@file",
          "\"q\"");

  @Test
  void fillsInWhatPicocliWould() {
    Random random = new Random(18);
    List<CommandSpec> commands = new ArrayList<>(List.of(WordsCommand.parser().getCommandSpec()));
    int plain = 0;
    for (int at = 0; at < commands.size(); at++) {
      CommandSpec command = commands.get(at);
      command.subcommands().values().forEach(sub -> commands.add(sub.getCommandSpec()));
      for (int i = 0; i < 120; i++) {
        List<String> args = randomLine(command, random);
        Action action = PlainCall.parse(args);
        if (action != null) {
          plain++;
          assertThat(action)
              .as("%s", args)
              .usingRecursiveComparison()
              .ignoringFields("out")
              .isEqualTo(WordsCommand.parse(args));
        }
      }
    }
    assertThat(plain).isGreaterThan(500);
  }

  private static List<String> randomLine(CommandSpec command, Random random) {
    List<String> args = new ArrayList<>(List.of(command.qualifiedName().split(" ")));
    List<String> options = List.copyOf(new TreeSet<>(command.optionsMap().keySet()));
    for (int count = random.nextInt(5); count > 0; count--) {
      String option = options.get(random.nextInt(options.size()));
      String other = OTHERS.get(random.nextInt(OTHERS.size()));
      String letter = options.get(random.nextInt(options.size())).substring(1);
      args.add(
          List.of(
                  option,
                  option,
                  other,
                  other,
                  option + "=" + other,
                  option + other,
                  option + letter)
              .get(random.nextInt(7)));
    }
    return args.subList(1, args.size());
  }
}
