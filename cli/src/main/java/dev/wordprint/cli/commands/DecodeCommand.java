package dev.wordprint.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.ByteEncoding;
import dev.wordprint.cli.terminal.Dialogue;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.MarkedPhrase;
import dev.wordprint.cli.terminal.Repairing;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words decode}. */
@Command(
    name = "decode",
    header = "Read words back as a CID or as bytes.",
    description =
        "Letter case, punctuation and numbering do not matter. Without -w, cid and bip39 detect the"
            + " language. Long input is streamed: trust its output only if the exit status is 0.",
    footer = {
      "  words decode rich hard unveil charge ...",
      "  words decode --repair -i phrase.txt",
      "  words decode -i phrase.txt --word 4=when --word 11=ordinary",
      "  words decode -s bytewords --to hex able tied also webs lung"
    })
public final class DecodeCommand extends Action {
  /** What the words are printed as. */
  enum Form {
    RAW(ByteEncoding.RAW),
    HEX(ByteEncoding.HEX),
    BASE64(ByteEncoding.BASE64),
    DIGEST(ByteEncoding.RAW);

    private final ByteEncoding bytes;

    Form(ByteEncoding bytes) {
      this.bytes = bytes;
    }
  }

  @Mixin CodecOptions options = new CodecOptions();

  @Mixin BaseOption base = new BaseOption();

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description = "raw (default), hex, base64, or digest for sha256:HEX.")
  Form to = Form.RAW;

  @Option(names = "--lines", description = "Treat each line as a message of its own.")
  boolean lines;

  @Option(
      names = "--repair",
      description = "Correct slips, and say which. On a terminal, ask for words again if need be.")
  boolean repair;

  @Mixin AnswerOption answers = new AnswerOption();

  @Option(names = "--strict", description = "Read only what encode writes, and fail without hints.")
  boolean strict;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read the words from a file.")
  @Nullable String file;

  @Parameters(
      paramLabel = "WORD",
      description = "Default: standard input; on a terminal, one word at a time.")
  List<String> words = List.of();

  @Override
  protected int run() throws IOException {
    requireFitting();
    WordCodec codec = options.codec(base.value);
    if (to == Form.DIGEST && !codec.spellsCids()) {
      throw new UsageException("--to digest is for the words of a CID; for bytes, use --to hex");
    }
    answers.requireAsked(codec.scheme());
    Map<Integer, String> given = answers.answers();
    boolean printsCid = codec.spellsCids() && to.bytes == ByteEncoding.RAW;
    int status = DONE;
    try (Reader text = text(codec)) {
      if (lines) {
        status = Lines.run(this, text, (line, place) -> line(codec, line, place, printsCid));
      } else if (printsCid) {
        out.println(cidText(decoded(codec, text, given).readAllBytes()));
      } else {
        to.bytes.write(decoded(codec, text, given), out, false);
      }
    } catch (MarkedPhrase.Failure e) {
      question = e.question().orElse(null);
      throw e;
    }
    out.flush();
    options.noteList(codec);
    return status;
  }

  private void requireFitting() {
    if (file != null && !words.isEmpty()) {
      throw new UsageException("there are both words and -i; give one or the other");
    }
    if (strict && (repair || answers.isGiven())) {
      throw new UsageException(
          "--strict takes no slips, so "
              + (repair ? "--repair" : "--word")
              + " has nothing to do; give one of them");
    }
    if (lines && answers.isGiven()) {
      throw new UsageException("--word is about one phrase; leave out --lines");
    }
  }

  private Reader text(WordCodec codec) throws IOException {
    if (!words.isEmpty()) {
      return new StringReader(String.join(" ", words));
    }
    if (file == null && !lines && !strict && Dialogue.takes(codec)) {
      typedIn = Dialogue.phrase(codec);
      return new StringReader(typedIn);
    }
    return TypedText.reader(Input.open(file == null ? "-" : file));
  }

  private InputStream decoded(WordCodec codec, Reader text, Map<Integer, String> given)
      throws IOException {
    if (strict) {
      return Input.decodedStrictly(codec, text);
    }
    return repair || answers.isGiven()
        ? Input.decoded(codec, text, whole -> Repairing.decoded(codec, whole, given))
        : Input.decoded(codec, text);
  }

  private byte[] line(WordCodec codec, String line, String place, boolean printsCid) {
    if (printsCid && line.isBlank()) {
      return new byte[0];
    }
    return oneLine(
        strict
            ? codec.strict().decode(line)
            : repair ? Input.repaired(codec, line, Map.of(), place) : Input.decode(codec, line),
        printsCid);
  }

  private String cidText(byte[] data) {
    Cid cid = Cid.fromBytes(data);
    return to == Form.DIGEST ? cid.toDigestString() : cid.toString();
  }

  private byte[] oneLine(byte[] data, boolean printsCid) {
    byte[] shown = printsCid ? cidText(data).getBytes(UTF_8) : to.bytes.show(data, false);
    if (new String(shown, ISO_8859_1).contains("\n")) {
      throw new BadInputException(
          "its bytes hold a line feed, so they do not fit one line; use --to hex");
    }
    return shown;
  }
}
