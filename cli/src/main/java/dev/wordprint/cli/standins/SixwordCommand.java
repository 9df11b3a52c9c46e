package dev.wordprint.cli.standins;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodecs;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.ByteEncoding;
import dev.wordprint.cli.terminal.DigitInput;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.MarkedPhrase;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.text.Printable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stands in for {@code sixword}. */
@Command(
    name = "sixword",
    header = "Stand in for the sixword gem.",
    description =
        "It spells each eight bytes as six words, as in RFC 2289, with the options and exit"
            + " statuses of the gem.",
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
public final class SixwordCommand extends Action {
  private static final int BLOCK = 8;

  /** The gem breaks a fingerprint's line after so many blocks. */
  private static final int BLOCKS_PER_LINE = 16;

  private boolean decodes;
  private String style = "";
  private boolean styled;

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
  String width = "1";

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
    styled = true;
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
  protected int run() throws IOException {
    if (version) {
      out.println("sixword (Wordprint) " + version());
      return DONE;
    }
    int wordsPerLine = wordsPerLine();
    ByteEncoding form = form();
    try (InputStream in = Input.open(file)) {
      if (decodes) {
        print(Input.decoded(WordCodecs.sixword(), TypedText.reader(in)), form);
      } else if (out.encode(
              (noPad ? WordCodecs.sixwordStrict() : WordCodecs.sixword())
                  .withWordsPerLine(wordsPerLine),
              form.read(in))
          > 0) {
        out.println("");
      }
    }
    return DONE;
  }

  /** A width below 1, or beyond any input, gives one line. */
  private int wordsPerLine() {
    try {
      BigInteger sentences = new BigInteger(width.strip());
      return sentences.signum() > 0 && sentences.bitLength() < 28 ? 6 * sentences.intValue() : 0;
    } catch (NumberFormatException e) {
      throw new UsageException(
          "the line width cannot be "
              + Printable.quote(width)
              + "; give a number of sentences, or 0 for one line");
    }
  }

  private ByteEncoding form() {
    if (style.isEmpty() && !styled) {
      return ByteEncoding.RAW;
    }
    return switch (style) {
      case "lower", "lowercase", "finger", "fingerprint", "colon", "colons" -> ByteEncoding.HEX;
      case "b64", "base64" -> ByteEncoding.BASE64;
      default ->
          throw new DigitInput.Malformed(
              "unknown style "
                  + Printable.quote(style)
                  + "; choose lowercase, fingerprint, colons or base64");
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
  protected String tool() {
    return "sixword";
  }

  @Override
  protected String message(Exception e) {
    DecodeException fault = fault(e);
    // Scripts look for the gem's own words.
    String opening =
        switch (status(e)) {
          case 3 -> "Parity bits do not match: ";
          case 4 ->
              "Unknown word: \"" + bare(requireNonNull(fault)).toUpperCase(Locale.ROOT) + "\": ";
          case 5 -> "Word must be 1-4 chars: ";
          default ->
              fault != null && (fault.reason() == Reason.LENGTH || isInPartialSentence(e))
                  ? "Must enter a multiple of 6 words: "
                  : "";
        };
    return opening + super.message(e);
  }

  @Override
  protected int status(Exception e) {
    DecodeException fault = fault(e);
    if (fault == null) {
      return e instanceof UsageException || e instanceof IOException
          ? 1
          : e instanceof DigitInput.Malformed ? 2 : 10;
    }
    int badWord = isInPartialSentence(e) ? 10 : bare(fault).length() > 4 ? 5 : 4;
    return switch (fault.reason()) {
      case CHECKSUM -> 3;
      case UNKNOWN_WORD, LIMIT -> badWord;
      case LENGTH, FORMAT, AMBIGUOUS ->
          fault.position() % 6 != 0 && fault.word().matches(".*\\d") ? badWord : 10;
    };
  }

  private static @Nullable DecodeException fault(Exception e) {
    return (e instanceof MarkedPhrase.Failure ? e.getCause() : e) instanceof DecodeException fault
        ? fault
        : null;
  }

  /** The gem counts the words of a sentence before it looks at them. */
  private static boolean isInPartialSentence(Exception e) {
    return e instanceof MarkedPhrase.Failure failure
        && failure.words % 6 != 0
        && requireNonNull(fault(e)).position() > failure.words / 6 * 6L;
  }

  /** Returns the word at fault, without the padding digit that a sixth word may have. */
  private String bare(DecodeException fault) {
    return !noPad && fault.position() % 6 == 0
        ? fault.word().replaceFirst("(?<=.)[1-7]$", "")
        : fault.word();
  }
}
