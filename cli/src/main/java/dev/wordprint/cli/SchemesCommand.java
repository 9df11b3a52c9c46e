package dev.wordprint.cli;

import dev.wordprint.WordCodecs;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(name = "schemes", header = "List the schemes.", footer = "  words schemes | grep CRC")
final class SchemesCommand extends Action {
  @Override
  int run() throws IOException {
    for (String name : WordCodecs.names()) {
      out.println(String.format(Locale.ROOT, "%-20s %s", name, WordCodecs.description(name)));
    }
    for (String name : WordCodecs.names()) {
      WordCodecs.listCaveat(name).ifPresent(caveat -> Terminal.note("Without -w, " + caveat + "."));
    }
    return DONE;
  }
}
