package dev.wordprint.cli.commands;

import dev.wordprint.Cid;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.Progress;
import dev.wordprint.cli.terminal.Repairing;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.cli.terminal.UsageException;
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
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words fetch}. */
@Command(
    name = "fetch",
    header = "Get and check a release, a file or a folder by its phrase.",
    description =
        "No source is trusted, and no file is replaced; a second run carries on where the first"
            + " stopped.",
    footer = {
      "  words fetch --from app-1.0.car -o app rich hard unveil ...",
      "  words fetch --from https://example.org/app-1.0.words rich hard unveil ...",
      "  words fetch --from https://example.org/a.words --header @token.txt rich ...",
      "  words fetch --from http://127.0.0.1:8080 bafybei..."
    })
public final class FetchCommand extends Action {
  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      description =
          "A CAR or a .words manifest, by path or address, an IPFS gateway, or - for a CAR on"
              + " standard input. Repeat it for more. Default: $$IPFS_GATEWAY.")
  List<String> sources = List.of();

  @Option(
      names = "--header",
      paramLabel = "HEADER",
      description =
          "\"NAME: VALUE\" for the source before it, or @FILE or env:VARIABLE with one on each"
              + " line.")
  List<String> headers = List.of();

  @Option(
      names = "--cacert",
      paramLabel = "FILE",
      description = "Trust only the authorities in this PEM file.")
  @Nullable String authorities;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: the current folder.")
  String output = ".";

  @Option(
      names = "--repair",
      description =
          "Correct slips in the phrase, and say which. On a terminal, ask for words again if need"
              + " be.")
  boolean repair;

  @Mixin AnswerOption answers = new AnswerOption();

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The most to take, retries included, as in 500M or 2T. Default: 64G.")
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
  protected int run() throws IOException {
    // Without this, Java keeps a proxy's password back when it asks for an https tunnel.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    // Java's client reads 16 KiB at a time, which on a fast line costs more than hashing.
    System.getProperties().putIfAbsent("jdk.httpclient.bufsize", "65536");
    Fetcher fetcher = fetcher();
    Cid cid = cid();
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

  private Cid cid() throws IOException {
    Map<Integer, String> answered = answers.answers();
    String typed = String.join(" ", words);
    try {
      ExpectedPhrase phrase = ExpectedPhrase.of(typed);
      phrase = repair || answers.isGiven() ? Repairing.expected(phrase, answered) : phrase;
      question = phrase.question().orElse(null);
      Cid cid = phrase.cid();
      Input.report(phrase.changes(), "");
      return cid;
    } catch (IllegalArgumentException e) {
      // The usual error would quote the address, and with it a password or a signature.
      throw typed.matches("(?s).*://.*[@?].*")
          ? new BadInputException(
              "an address stands where the phrase belongs; put --from before it")
          : e;
    }
  }

  private Fetcher fetcher() throws IOException {
    WordTable table = list.table();
    if (authorities != null && authorities.contains("://")) {
      throw new UsageException("--cacert takes a file, not an address; download it first");
    }
    try {
      Fetcher fetcher = Fetcher.from(sources);
      fetcher = headers.isEmpty() ? fetcher : HeaderOptions.apply(fetcher, given);
      fetcher =
          authorities == null ? fetcher : fetcher.withAuthorities(Arguments.path(authorities));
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
