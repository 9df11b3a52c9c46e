package dev.wordprint.cli;

import dev.wordprint.LetterCase;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bytewords",
    header = "Stand in for Blockchain Commons' bytewords.",
    description =
        "F is standard, uri, minimal, bin or hex. Exit status: 1 for bad input, 64 for wrong"
            + " usage.",
    footer = {
      "  words bytewords Hello",
      "  words bytewords -i minimal -o hex fdihjzjzjlbkehmteccm"
    })
final class BytewordsCommand extends Action {
  /** The original parses its flags with argp, which exits with EX_USAGE. */
  private static final int ARGP_USAGE = 64;

  enum Style {
    STANDARD,
    URI,
    MINIMAL,
    BIN,
    HEX
  }

  @Option(
      names = {"-i", "--input-format"},
      paramLabel = "F",
      description = "Default: bin.")
  Style from = Style.BIN;

  @Option(
      names = {"-o", "--output-format"},
      paramLabel = "F",
      description = "Default: standard.")
  Style to = Style.STANDARD;

  @Option(
      names = {"-c", "--capitalize"},
      description = "Write text in capitals.")
  boolean capitalize;

  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  boolean version;

  @Parameters(paramLabel = "INPUT", description = "Joined by spaces. Default: standard input.")
  List<String> input = List.of();

  @Override
  int run() throws IOException {
    if (version) {
      out.println("bytewords (Wordprint) " + WordsCommand.version());
      return DONE;
    }
    InputStream given =
        input.isEmpty()
            ? Input.open("-")
            : new ByteArrayInputStream(Arguments.bytes(String.join(" ", input)));
    InputStream data =
        switch (from) {
          case BIN -> given;
          case HEX -> ByteEncoding.HEX.read(given);
          case STANDARD, URI, MINIMAL -> Input.decoded(codec(from), TypedText.reader(given), false);
        };
    if (to == Style.BIN || to == Style.HEX) {
      (to == Style.BIN ? ByteEncoding.RAW : ByteEncoding.HEX).write(data, out, capitalize);
    } else {
      out.encode(
          codec(to).withLetterCase(capitalize ? LetterCase.UPPER : LetterCase.AS_LISTED), data);
      out.println("");
    }
    return DONE;
  }

  private static WordCodec codec(Style style) {
    return style == Style.STANDARD
        ? WordCodecs.bytewords()
        : style == Style.URI ? WordCodecs.bytewordsUri() : WordCodecs.bytewordsMinimal();
  }

  @Override
  String tool() {
    return "bytewords";
  }

  @Override
  String message(Exception e) {
    return (e instanceof IllegalArgumentException ? "Invalid Bytewords. " : "") + super.message(e);
  }

  @Override
  int status(Exception e) {
    return e instanceof UsageException ? ARGP_USAGE : FAILED;
  }
}
