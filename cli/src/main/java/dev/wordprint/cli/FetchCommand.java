package dev.wordprint.cli;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Fetched;
import dev.wordprint.manifest.Fetcher;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fetch",
    header = "Get and check a release, a file or a directory by its phrase.",
    description =
        "No source is trusted, and no file is replaced; a second run carries on where the first"
            + " stopped.",
    footer = {
      "  words fetch --from app-1.0.car -o app rich hard unveil ...",
      "  words fetch --from https://example.org/app-1.0.words rich hard unveil ...",
      "  words fetch --from http://127.0.0.1:8080 bafybei..."
    })
final class FetchCommand extends Action {
  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      description =
          "A CAR or a .words manifest, by path or address, or an IPFS gateway. Repeat it for more."
              + " Default: $$IPFS_GATEWAY.")
  List<String> sources = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: the current directory.")
  String output = ".";

  @Option(names = "--repair", description = "Correct slips in the phrase, and say which.")
  boolean repair;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The most to write, as in 500M or 2T. Default: 64G.")
  @Nullable String maxBytes;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may be silent. Default: 30.")
  @Nullable Integer timeout;

  @Mixin ListOption list = new ListOption();

  @Parameters(
      paramLabel = "PHRASE|CID",
      arity = "1..*",
      description = "The words, as one argument or many.")
  List<String> words = List.of();

  @Override
  int run() throws IOException {
    // Without this, Java keeps a proxy's password back when it asks for an https tunnel.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    Fetcher fetcher = fetcher();
    ExpectedPhrase phrase = ExpectedPhrase.of(String.join(" ", words));
    Cid cid = (repair ? phrase.repaired() : phrase).cid();
    Input.report(phrase.changes(), "");
    Fetched fetched;
    try (Progress progress = new Progress(0)) {
      fetched = fetcher.withListener(progress.fetching()).fetch(cid, Arguments.path(output));
    }
    for (Entry entry :
        fetched.manifest().isPresent() ? fetched.manifest().get().entries() : List.<Entry>of()) {
      if (entry.kind() != Entry.Kind.CID) {
        out.println(Terminal.verdict("ok         " + entry, true));
      }
    }
    out.println(Terminal.verdict("ok         " + fetched.path().getFileName(), true));
    out.println(fetched.toString());
    return DONE;
  }

  private Fetcher fetcher() throws IOException {
    WordTable table = list.table();
    try {
      Fetcher fetcher = Fetcher.from(sources);
      fetcher = maxBytes == null ? fetcher : fetcher.withMaxBytes(bytes(maxBytes));
      fetcher = timeout == null ? fetcher : fetcher.withTimeout(Duration.ofSeconds(timeout));
      return table == null ? fetcher : fetcher.withWordlist(table);
    } catch (BadInputException e) {
      throw new UsageException(e.getMessage());
    }
  }

  private static long bytes(String text) {
    Matcher size =
        Pattern.compile("(\\d{1,18})(?:([KMGT])I?)?B?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new UsageException(
          Printable.quote(text)
              + " is not a size; give --max-bytes a number, alone or with K, M, G or T");
    }
    int shift = size.group(2) == null ? 0 : 10 * (1 + "KMGT".indexOf(size.group(2)));
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
  }
}
