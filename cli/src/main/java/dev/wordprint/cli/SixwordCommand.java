package dev.wordprint.cli;

import dev.wordprint.DecodeException;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodecs;
import dev.wordprint.wordlists.text.Printable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sixword",
    header = "Stand in for the sixword gem.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      " 1:wrong usage",
      " 2:bad hex or style",
      " 3:parity",
      " 4:unknown word",
      " 5:word over four letters",
      "10:other bad input"
    },
    footer = {
      "  echo Testing | words sixword",
      "  echo BEAK NET SITE ROTH SWIM FORM | words sixword -dH"
    })
final class SixwordCommand extends Action {
  private static final int BLOCK = 8;

  /** The gem breaks a fingerprint's line after so many blocks. */
  private static final int BLOCKS_PER_LINE = 16;

  private boolean decodes;
  private String style = "";

  @Option(
      names = {"-p", "--no-pad"},
      order = 3,
      description = "Take whole blocks of 8 bytes only.")
  boolean noPad;

  @Option(
      names = {"-w", "--line-width"},
      paramLabel = "N",
      order = 8,
      description = "Sentences on a line; 0 for one line. Default: 1.")
  int sentences = 1;

  @Option(
      names = {"-v", "--version"},
      order = 9,
      description = "Print the version.")
  boolean version;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default, or -: standard input.")
  String file = "-";

  // Setters, because of several flags for one setting the last must win.

  @Option(
      names = {"-d", "--decode"},
      order = 1,
      description = "Decode.")
  void decode(boolean given) {
    decodes = given;
  }

  @Option(
      names = {"-e", "--encode"},
      order = 2,
      description = "Encode (default).")
  void encode(boolean given) {
    decodes = !given;
  }

  @Option(
      names = {"-S", "--style", "--hex-style"},
      paramLabel = "STYLE",
      order = 4,
      description =
          "Read or print the bytes as lower[case], finger[print], colon[s], b64 or base64.")
  void style(String name) {
    style = name;
  }

  @Option(
      names = {"-H", "--hex"},
      order = 5,
      description = "The style lowercase.")
  void hex(boolean given) {
    style = "lowercase";
  }

  @Option(
      names = {"-f", "--fingerprint"},
      order = 6,
      description = "The style fingerprint.")
  void fingerprint(boolean given) {
    style = "fingerprint";
  }

  @Option(
      names = {"-B", "--base64"},
      order = 7,
      description = "The style base64.")
  void base64(boolean given) {
    style = "base64";
  }

  @Override
  int run() throws IOException {
    if (version) {
      out.println("sixword (Wordprint) " + WordsCommand.version());
      return DONE;
    }
    if (sentences < 0 || sentences > Integer.MAX_VALUE / 6) {
      throw new UsageException(
          "the line width cannot be "
              + sentences
              + "; give a number of sentences, or 0 for one line");
    }
    ByteEncoding form = form();
    try (InputStream in = Input.open(file)) {
      if (decodes) {
        print(Input.decoded(WordCodecs.sixword(), TypedText.reader(in), false), form);
      } else if (out.encode(
              (noPad ? WordCodecs.sixwordStrict() : WordCodecs.sixword())
                  .withWordsPerLine(6 * sentences),
              form.read(in))
          > 0) {
        out.println("");
      }
    }
    return DONE;
  }

  private ByteEncoding form() {
    return switch (style) {
      case "" -> ByteEncoding.RAW;
      case "lower", "lowercase", "finger", "fingerprint", "colon", "colons" -> ByteEncoding.HEX;
      case "b64", "base64" -> ByteEncoding.BASE64;
      default ->
          throw new DigitInput.Malformed(
              Printable.quote(style)
                  + " is not a style; choose lowercase, fingerprint, colons or base64");
    };
  }

  private void print(InputStream data, ByteEncoding form) throws IOException {
    // Three blocks are a whole number of base64 digits.
    int size = form == ByteEncoding.BASE64 ? 3 * BLOCK : BLOCK;
    InputStream blocks = new BufferedInputStream(data);
    long number = 0;
    for (byte[] bytes = blocks.readNBytes(size);
        bytes.length > 0;
        bytes = blocks.readNBytes(size)) {
      if (noPad && bytes.length % BLOCK != 0) {
        // Unlike sixword-strict, the gem does not read a digit as a letter.
        List<String> words = WordCodecs.sixword().encodeToList(bytes);
        String last = words.get(words.size() - 1);
        throw new DecodeException(
            Printable.quote(last) + " has a padding digit; leave out --no-pad",
            Reason.UNKNOWN_WORD,
            0,
            last,
            List.of());
      }
      if (style.startsWith("finger")) {
        out.print(number == 0 ? "" : number % BLOCKS_PER_LINE == 0 ? "\n" : " ");
        out.print(
            String.join(
                " ", HexFormat.of().withUpperCase().formatHex(bytes).split("(?<=\\G.{4})")));
      } else if (style.startsWith("colon")) {
        out.print((number == 0 ? "" : ":") + HexFormat.ofDelimiter(":").formatHex(bytes));
      } else {
        out.write(form.show(bytes, false));
      }
      number++;
    }
    out.print(form == ByteEncoding.RAW ? "" : "\n");
  }

  @Override
  String tool() {
    return "sixword";
  }

  @Override
  String message(Exception e) {
    return (status(e) == 3 ? "Parity bits do not match: " : "") + super.message(e);
  }

  @Override
  int status(Exception e) {
    if ((e instanceof MarkedPhrase.Failure ? e.getCause() : e) instanceof DecodeException fault) {
      return switch (fault.reason()) {
        case CHECKSUM -> 3;
        case UNKNOWN_WORD, LIMIT -> fault.word().length() > 4 ? 5 : 4;
        case LENGTH, FORMAT, AMBIGUOUS -> 10;
      };
    }
    return e instanceof UsageException ? 1 : e instanceof DigitInput.Malformed ? 2 : 10;
  }
}
