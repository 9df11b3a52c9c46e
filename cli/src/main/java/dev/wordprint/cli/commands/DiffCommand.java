package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.manifest.ChecksumFile;
import dev.wordprint.manifest.Difference;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code words diff}. */
@Command(
    name = "diff",
    header = "Compare two manifests, or two checksum files.",
    description = "Each entry that differs is printed. The exit status is 1 if there is any.",
    footer = {"  words diff mine.words theirs.words", "  words diff old/SHA256SUMS new/SHA256SUMS"})
public final class DiffCommand extends Action {
  /** What an operand has turned out to be. */
  private record Side(@Nullable Manifest manifest, @Nullable ChecksumFile sums) {}

  @Mixin ListOption list = new ListOption();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The earlier one, and the later one.")
  List<String> files = List.of();

  @Override
  protected int run() throws IOException {
    if (files.size() != 2) {
      throw new UsageException(
          "diff compares two manifests, not " + files.size() + "; see `words diff --help`");
    }
    Side earlier = read(files.get(0));
    Side later = read(files.get(1));
    if (earlier.manifest() != null && later.manifest() != null) {
      boolean areEqual = earlier.manifest().equals(later.manifest());
      List<Difference> differences = earlier.manifest().compare(later.manifest());
      print(
          differences,
          areEqual
              ? "the manifests are the same, and have one release phrase"
              : "the entries are the same, but the manifests' settings differ, and so do their"
                  + " release phrases");
      return areEqual && differences.isEmpty() ? DONE : FAILED;
    }
    if (earlier.sums() == null || later.sums() == null) {
      throw new BadInputException(
          "a manifest's CIDs cannot be compared with checksums; give two manifests, or two"
              + " checksum files");
    }
    List<Difference> differences = earlier.sums().compare(later.sums());
    print(differences, "the lists have the same files with the same sums");
    out.flush();
    earlier.sums().caveats().forEach(Terminal::note);
    later.sums().caveats().forEach(Terminal::note);
    return differences.isEmpty() ? DONE : FAILED;
  }

  private void print(List<Difference> differences, String ifNone) throws IOException {
    for (Difference difference : differences) {
      out.println(Terminal.verdict(difference.toString(), false));
    }
    int count = differences.size();
    out.println(count == 0 ? ifNone : count + (count == 1 ? " entry differs" : " entries differ"));
  }

  /** It may be a pipe, so the start that tells its kind is kept for a second reading. */
  private Side read(String operand) throws IOException {
    String name = operand.equals("-") ? "standard input" : operand;
    try (InputStream in = ListingReader.resettable(Input.open(operand))) {
      if (!ListingReader.opensManifest(in, name)) {
        return new Side(null, ChecksumFile.read(in, name).orElseThrow());
      }
      WordTable words = list.table();
      return new Side(
          words == null ? Manifest.read(in, name) : Manifest.read(in, name, words), null);
    }
  }
}
