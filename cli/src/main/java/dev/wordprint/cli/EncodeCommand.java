package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.WordCodec;
import dev.wordprint.cid.CidText;
import dev.wordprint.scheme.CidDigest;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    header = "Spell CIDs, files or bytes as words.",
    description =
        "For cid and cid-digest an INPUT is a CID or a path; for other schemes, a file. Without"
            + " one, standard input is read: as a CID if it is one, else as content.",
    footer = {
      "  words encode app.jar",
      "  words encode -w bip39-spanish bafkqaaa",
      "  echo 48656c6c6f | words encode -s bytewords --from hex"
    })
final class EncodeCommand extends Action {
  /** Enough of standard input to see whether it is one pasted CID, even in UTF-16. */
  private static final int HEAD = 2 * CidText.MAX_LENGTH + 8;

  @Mixin CodecOptions options = new CodecOptions();

  @Option(
      names = "--base",
      paramLabel = "N",
      description = "For the cat schemes: 2 to 16. Default: 4.")
  @Nullable Integer base;

  @Mixin HashOptions hashing = new HashOptions();

  @Option(names = "--from", paramLabel = "FORM", description = "raw (default), hex or base64.")
  Form from = Form.RAW;

  @Option(names = "--lines", description = "Treat each line as a message of its own.")
  boolean lines;

  @Parameters(paramLabel = "INPUT", description = "A CID, a path, or - for standard input.")
  List<String> inputs = List.of();

  static EncodeCommand of(List<String> inputs) {
    EncodeCommand command = new EncodeCommand();
    command.inputs = inputs;
    return command;
  }

  @Override
  int run() throws IOException {
    WordCodec codec = options.codec(base);
    boolean cids = CodecOptions.spellsCids(codec) && from == Form.RAW;
    if (cids && inputs.isEmpty() && !lines) {
      out.println(spell(codec, standardInput()));
      return DONE;
    }
    int status = DONE;
    for (String input : inputs.isEmpty() ? List.of("-") : inputs) {
      if (lines) {
        status = Math.max(status, eachLine(codec, cids, input));
      } else if (cids) {
        out.println(spell(codec, cid(input)));
      } else {
        try (InputStream in = Input.open(input)) {
          out.encode(codec, from.read(in));
        }
        out.println("");
      }
      out.flush();
    }
    return status;
  }

  private int eachLine(WordCodec codec, boolean cids, String input) throws IOException {
    try (InputStream in = Input.open(input)) {
      if (cids) {
        return Lines.run(
            this,
            Input.text(in),
            (line, place) -> spellLine(codec, Spelling.trim(line)).getBytes(UTF_8));
      }
      // Latin-1 maps each byte to one character and back.
      Reader text = from == Form.RAW ? new InputStreamReader(in, ISO_8859_1) : Input.text(in);
      return Lines.run(this, text, (line, place) -> codec.encode(bytes(line)).getBytes(UTF_8));
    }
  }

  private byte[] bytes(String line) throws IOException {
    return from == Form.RAW
        ? line.getBytes(ISO_8859_1)
        : new DigitInput(new StringReader(line), from == Form.HEX).readAllBytes();
  }

  private String spellLine(WordCodec codec, String line) throws IOException {
    // In a line, "-" is a file's name: standard input may be the lines themselves.
    return line.isEmpty() ? "" : spell(codec, cid(line.equals("-") ? "./-" : line));
  }

  private Cid cid(String input) throws IOException {
    Cid given = Operand.cid(input);
    return given != null ? given : hashing.cid(input);
  }

  private Cid standardInput() throws IOException {
    InputStream in = Input.open("-");
    byte[] head = in.readNBytes(HEAD);
    String text = Spelling.trim(new String(head, TextFile.charset(head)));
    String first = text.lines().findFirst().orElse("");
    try {
      return Cid.parse(text);
    } catch (IllegalArgumentException e) {
      if (Operand.resemblesCid(first)) {
        String remedy =
            " (for a CID on each line use --lines; to hash this text, `words encode -`)";
        throw new IllegalArgumentException(e.getMessage() + remedy, e);
      }
      return hashing.cid(Input.rejoined(head, in));
    }
  }

  private static String spell(WordCodec codec, Cid cid) {
    Cid spelled = codec.scheme().equals("cid-digest") ? CidDigest.carrier(cid) : cid;
    if (!spelled.equals(cid)) {
      Terminal.note(
          "words: these words will not bring back "
              + cid
              + ": they decode to "
              + spelled
              + "; the scheme cid is lossless");
    }
    return codec.encode(spelled.toBytes());
  }
}
