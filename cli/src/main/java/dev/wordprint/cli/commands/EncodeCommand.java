package dev.wordprint.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.ByteEncoding;
import dev.wordprint.cli.terminal.DigitInput;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words encode}. */
@Command(
    name = "encode",
    header = "Spell CIDs, files or bytes as words.",
    description =
        "For cid and cid-digest an INPUT is a CID, a digest (sha256:HEX) or a path; for other"
            + " schemes, a file. Without one, standard input is read: as a CID or digest if it is"
            + " one, else as content.",
    footer = {
      "  words encode app.jar",
      "  words encode --read-aloud app-1.0.words",
      "  words encode -w spanish bafkqaaa",
      "  words encode -s bytewords --text hello",
      "  echo 48656c6c6f | words encode -s bytewords --from hex"
    })
public final class EncodeCommand extends Action {
  /** Enough of standard input to see whether it is one pasted CID, even in UTF-16. */
  private static final int HEAD = 48 << 10;

  private static final int MOST_ALOUD = 64 << 10;

  @Mixin CodecOptions options = new CodecOptions();

  @Mixin BaseOption base = new BaseOption();

  @Mixin HashOptions hashing = new HashOptions();

  @Option(names = "--from", paramLabel = "FORM", description = "raw (default), hex or base64.")
  ByteEncoding from = ByteEncoding.RAW;

  @Option(names = "--lines", description = "Treat each line as a message of its own.")
  boolean lines;

  @Option(names = "--read-aloud", description = "Print numbered rows of three words.")
  boolean readAloud;

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "Spell this text, in UTF-8, in place of an input.")
  @Nullable String literal;

  @Parameters(
      paramLabel = "INPUT",
      description = "A CID, sha256:HEX, a path, or - for standard input.")
  List<String> inputs = List.of();

  @Override
  protected int run() throws IOException {
    WordCodec codec = options.codec(base.value);
    boolean cids = codec.spellsCids() && from == ByteEncoding.RAW;
    if (readAloud && lines) {
      throw new UsageException("--read-aloud takes several lines for a phrase; leave out --lines");
    }
    if (literal != null) {
      return spellText(codec, cids, literal);
    }
    if (cids && inputs.isEmpty() && !lines) {
      out.println(spell(codec, standardInput()));
      return DONE;
    }
    int status = DONE;
    for (String input : inputs.isEmpty() ? List.of("-") : inputs) {
      if (lines) {
        status = Math.max(status, eachLine(codec, cids, input));
      } else if (cids) {
        out.println(spell(codec, Operand.resolve(input, hashing)));
      } else {
        spellContent(codec, input);
      }
      // An empty line parts the rows of one phrase from those of the next.
      out.print(readAloud && inputs.size() > 1 ? "\n" : "");
      out.flush();
    }
    return status;
  }

  private void spellContent(WordCodec codec, String input) throws IOException {
    try (InputStream in = Input.open(input)) {
      if (readAloud) {
        out.print(written(codec, from.read(in).readNBytes(MOST_ALOUD + 1)));
      } else {
        out.encode(codec, from.read(in));
      }
    }
    out.println("");
  }

  private String written(WordCodec codec, byte[] data) {
    if (readAloud && data.length > MOST_ALOUD) {
      throw new BadInputException(
          "the input has more than 64 KiB, too much to read aloud; spell its CID with the scheme"
              + " cid");
    }
    return readAloud ? codec.encodeToRows(data) : codec.encode(data);
  }

  private int spellText(WordCodec codec, boolean cids, String text) throws IOException {
    if (lines || !inputs.isEmpty()) {
      throw new UsageException(
          "--text is the one input; leave out " + (lines ? "--lines" : "the others"));
    }
    InputStream in = new ByteArrayInputStream(Arguments.bytes(text));
    out.println(
        cids ? spell(codec, hashing.cid(in)) : written(codec, from.read(in).readAllBytes()));
    return DONE;
  }

  private int eachLine(WordCodec codec, boolean cids, String input) throws IOException {
    try (InputStream in = Input.open(input)) {
      if (cids) {
        return Lines.run(
            this,
            TypedText.reader(in),
            (line, place) -> spellLine(codec, line.strip()).getBytes(UTF_8));
      }
      // Latin-1 maps each byte to one character and back.
      Reader text =
          from == ByteEncoding.RAW ? new InputStreamReader(in, ISO_8859_1) : TypedText.reader(in);
      return Lines.run(this, text, (line, place) -> codec.encode(bytes(line)).getBytes(UTF_8));
    }
  }

  private byte[] bytes(String line) throws IOException {
    return from == ByteEncoding.RAW
        ? line.getBytes(ISO_8859_1)
        : new DigitInput(new StringReader(line), from == ByteEncoding.HEX).readAllBytes();
  }

  private String spellLine(WordCodec codec, String line) throws IOException {
    // In a line, "-" is a file's name: standard input may be the lines themselves.
    return line.isEmpty()
        ? ""
        : spell(codec, Operand.resolve(line.equals("-") ? "./-" : line, hashing));
  }

  private Cid standardInput() throws IOException {
    InputStream in = Input.open("-");
    byte[] head = in.readNBytes(HEAD);
    StringWriter text = new StringWriter();
    try {
      TypedText.reader(new ByteArrayInputStream(head)).transferTo(text);
    } catch (BadInputException noText) {
      return hashing.cid(Input.rejoined(head, in));
    }
    Optional<Cid> given;
    try {
      given = Cid.recognize(text.toString());
    } catch (BadInputException e) {
      String remedy = " (for a CID on each line use --lines; to hash this text, `words encode -`)";
      throw new BadInputException(e.getMessage() + remedy, e);
    }
    return given.isPresent() ? given.get() : hashing.cid(Input.rejoined(head, in));
  }

  private String spell(WordCodec codec, Cid cid) {
    Cid spelled = CidWords.of(codec).spellable(cid);
    if (!spelled.equals(cid)) {
      Terminal.note(
          "words: these words will not bring back "
              + cid
              + ": they decode to "
              + spelled
              + "; the scheme cid is lossless");
    }
    return written(codec, spelled.toBytes());
  }
}
