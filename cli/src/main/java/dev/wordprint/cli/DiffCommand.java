package dev.wordprint.cli;

import dev.wordprint.manifest.Difference;
import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    header = "Compare two manifests.",
    description = "The exit status is 1 if they differ.",
    footer = "  words diff mine.words theirs.words")
final class DiffCommand extends Action {
  @Mixin ListOption list = new ListOption();

  @Parameters(
      paramLabel = "MANIFEST",
      arity = "1..*",
      description = "The earlier one, and the later one.")
  List<String> manifests = List.of();

  @Override
  int run() throws IOException {
    if (manifests.size() != 2) {
      throw new UsageException(
          "diff compares two manifests, not " + manifests.size() + "; see `words diff --help`");
    }
    Manifest earlier = read(manifests.get(0));
    Manifest later = read(manifests.get(1));
    List<Difference> differences = earlier.compare(later);
    for (Difference difference : differences) {
      out.println(Terminal.verdict(difference.toString(), false));
    }
    if (differences.isEmpty()) {
      out.println(
          earlier.equals(later)
              ? "the manifests are the same, and have one release phrase"
              : "the entries are the same, but the manifests' settings differ, and so do their"
                  + " release phrases");
    } else {
      out.println(
          differences.size() + (differences.size() == 1 ? " entry differs" : " entries differ"));
    }
    return differences.isEmpty() && earlier.equals(later) ? DONE : FAILED;
  }

  private Manifest read(String name) throws IOException {
    return name.equals("-")
        ? Manifest.read(Input.open(name), "standard input")
        : list.manifest(Arguments.path(name));
  }
}
