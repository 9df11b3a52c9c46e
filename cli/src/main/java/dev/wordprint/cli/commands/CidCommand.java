package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.Action;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code words cid}. */
@Command(
    name = "cid",
    header = "Print the CIDs that IPFS gives files or folders.",
    description =
        "A CID names content by its hash. It is worked out here, without IPFS or a network.",
    footer = {"  words cid app.jar site/", "  words cid --profile unixfs-v0-2015 app.jar"})
public final class CidCommand extends Action {
  @Mixin HashOptions hashing = new HashOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  List<String> paths = List.of();

  /** Stops at the first failure, so that line N is always the CID of path N. */
  @Override
  protected int run() throws IOException {
    for (String path : paths) {
      out.println(hashing.cid(path).toString());
      out.flush();
    }
    return DONE;
  }
}
