package dev.wordprint.cli.standins;

import dev.wordprint.LetterCase;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.ByteEncoding;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stands in for {@code bytewords}. */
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
public final class BytewordsCommand extends Action {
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

  @Option(
      names = {"-?", "--usage"},
      description = "The same as --help.")
  boolean usage;

  @Parameters(paramLabel = "INPUT", description = "Joined by spaces. Default: standard input.")
  List<String> input = List.of();

  @Override
  protected int run() throws IOException {
    if (version) {
      out.println("bytewords (Wordprint) " + version());
      return DONE;
    }
    if (usage) {
      printHelp(command);
      return DONE;
    }
    InputStream source = input.isEmpty() ? Input.open("-") : new ByteArrayInputStream(joined());
    InputStream data =
        switch (from) {
          case BIN -> source;
          case HEX -> ByteEncoding.HEX.read(source);
          case STANDARD -> Input.decoded(codec(from), new Spaced(TypedText.reader(source)));
          case URI, MINIMAL -> Input.decoded(codec(from), TypedText.reader(source));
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

  private byte[] joined() throws IOException {
    // Picocli takes a negative number for an operand, and argp for options.
    for (String arg : given.subList(0, given.contains("--") ? given.indexOf("--") : given.size())) {
      if (arg.length() > 1 && arg.startsWith("-") && input.contains(arg)) {
        throw new UsageException(
            Printable.quote(arg) + " is not an option; to encode it, put -- before it");
      }
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] arg : Arguments.asGiven(input)) {
      all.write(' ');
      all.writeBytes(arg);
    }
    return Arrays.copyOfRange(all.toByteArray(), 1, all.size());
  }

  /**
   * Parts words that are written without spaces. A run of under eight letters is one word, perhaps
   * misspelt.
   */
  private static final class Spaced extends Reader {
    private static final int WORD = 4;

    private final Reader in;
    private final char[] chunk = new char[4096];
    private final StringBuilder ready = new StringBuilder();
    private int letters;

    Spaced(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      for (int count = 0; count >= 0 && ready.length() == letters; ) {
        count = in.read(chunk);
        for (int i = 0; i < count; i++) {
          ready.append(chunk[i]);
          letters = Character.isLetter(chunk[i]) ? letters + 1 : 0;
          if (letters == 2 * WORD) {
            letters = WORD;
            ready.insert(ready.length() - WORD, ' ');
          }
        }
        letters = count < 0 ? 0 : letters;
      }
      int count = Math.min(length, ready.length() - letters);
      ready.getChars(0, count, into, offset);
      ready.delete(0, count);
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  private static WordCodec codec(Style style) {
    return style == Style.STANDARD
        ? WordCodecs.bytewords()
        : style == Style.URI ? WordCodecs.bytewordsUri() : WordCodecs.bytewordsMinimal();
  }

  @Override
  protected String tool() {
    return "bytewords";
  }

  @Override
  protected String message(Exception e) {
    return (e instanceof BadInputException ? "Invalid Bytewords. " : "") + super.message(e);
  }

  @Override
  protected int status(Exception e) {
    return e instanceof UsageException ? ARGP_USAGE : FAILED;
  }
}
