package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Read words back as a CID or as bytes.",
    description =
        "Letter case, punctuation and numbering do not matter. Without -w, cid and bip39 detect the"
            + " language. Long input is streamed: trust its output only if the exit status is 0.",
    footer = {
      "  words decode rich hard unveil charge ...",
      "  words decode --repair -i phrase.txt",
      "  words decode -s bytewords --to hex able tied also webs lung"
    })
final class DecodeCommand extends Action {
  @Mixin CodecOptions options = new CodecOptions();

  @Option(
      names = "--base",
      paramLabel = "N",
      description = "For the cat schemes: 2 to 16. Default: 4.")
  @Nullable Integer base;

  @Option(names = "--to", paramLabel = "FORM", description = "raw (default), hex or base64.")
  ByteEncoding to = ByteEncoding.RAW;

  @Option(names = "--lines", description = "Treat each line as a message of its own.")
  boolean lines;

  @Option(names = "--repair", description = "Correct a slip, and say what was changed.")
  boolean repair;

  @Option(names = "--strict", description = "Read only what encode writes, and fail without hints.")
  boolean strict;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read the words from a file.")
  @Nullable String file;

  @Parameters(paramLabel = "WORD", description = "Default: standard input.")
  List<String> words = List.of();

  @Override
  int run() throws IOException {
    if (file != null && !words.isEmpty()) {
      throw new UsageException("there are both words and -i; give one or the other");
    }
    if (strict && repair) {
      throw new UsageException(
          "--strict takes no slips, so --repair has nothing to do; give one of them");
    }
    WordCodec codec = options.codec(base);
    int status = DONE;
    try (Reader text =
        words.isEmpty()
            ? TypedText.reader(Input.open(file == null ? "-" : file))
            : new StringReader(String.join(" ", words))) {
      boolean printsCid = codec.spellsCids() && to == ByteEncoding.RAW;
      if (lines) {
        status =
            Lines.run(
                this,
                text,
                (line, place) ->
                    printsCid && line.isBlank()
                        ? new byte[0]
                        : oneLine(
                            strict
                                ? codec.strict().decode(line)
                                : Input.decode(codec, line, repair, place),
                            printsCid));
      } else {
        InputStream data =
            strict ? Input.decodedStrictly(codec, text) : Input.decoded(codec, text, repair);
        if (printsCid) {
          out.println(Cid.fromBytes(data.readAllBytes()).toString());
        } else {
          to.write(data, out, false);
        }
      }
    }
    out.flush();
    options.noteList(codec);
    return status;
  }

  private byte[] oneLine(byte[] data, boolean printsCid) {
    byte[] shown =
        printsCid ? Cid.fromBytes(data).toString().getBytes(UTF_8) : to.show(data, false);
    if (new String(shown, ISO_8859_1).contains("\n")) {
      throw new BadInputException(
          "its bytes hold a line feed, so they do not fit one line; use --to hex");
    }
    return shown;
  }
}
