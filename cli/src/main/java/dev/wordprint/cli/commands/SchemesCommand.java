package dev.wordprint.cli.commands;

import dev.wordprint.WordCodecs;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;

/** The command {@code words schemes}. */
@Command(
    name = "schemes",
    header = "List the schemes.",
    description = "A scheme says how bytes become words. Other commands take these names with -s.",
    footer = "  words schemes | grep CRC")
public final class SchemesCommand extends Action {
  @Override
  protected int run() throws IOException {
    for (String name : WordCodecs.names()) {
      out.println(name + " ".repeat(21 - name.length()) + WordCodecs.description(name));
    }
    for (String name : WordCodecs.names()) {
      WordCodecs.listCaveat(name).ifPresent(caveat -> Terminal.note("Without -w, " + caveat + "."));
    }
    return DONE;
  }
}
