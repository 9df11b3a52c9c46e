package dev.wordprint.cli.standins;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wordprint.WordCodec;
import dev.wordprint.cli.commands.CodecOptions;
import dev.wordprint.cli.commands.CompletionCommand;
import dev.wordprint.cli.commands.HelpCommand;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.UsageException;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stands in for {@code cat2text}. */
@Command(
    name = "cat2text",
    header = "Stand in for cat2text.",
    description = "It takes the commands and options of cat2text, and writes the same cat sounds.",
    subcommands = {
      CatCommand.Encode.class,
      CatCommand.Decode.class,
      CatCommand.Benchmark.class,
      CatCommand.Completion.class,
      HelpCommand.class
    },
    footer = {
      "  words cat2text encode \"i love cats\"",
      "  words cat2text decode \"meow mreow mrrp\""
    })
public final class CatCommand extends Action {
  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  boolean version;

  @Override
  protected int run() throws IOException {
    if (!version) {
      throw new UsageException("name a command: encode, decode, benchmark or gen-completion");
    }
    out.println("cat2text (Wordprint) " + version());
    return DONE;
  }

  /** The flags that the three commands share. */
  abstract static class Translation extends Action {
    @Option(
        names = {"-b", "--base"},
        paramLabel = "N",
        description = "2 to 16. Default: 4.")
    @Nullable Integer base;

    @Option(names = "--bytes", description = "Any bytes, not only letters and spaces.")
    boolean bytes;

    @Parameters(paramLabel = "TEXT", description = "One argument; quote it.")
    String text = "";

    final WordCodec codec() throws IOException {
      CodecOptions options = new CodecOptions();
      options.scheme = bytes ? "cat-bytes" : "cat-text";
      return options.codec(base);
    }
  }

  @Command(
      name = "encode",
      header = "Turn text into cat sounds.",
      description = "Each letter, or with --bytes each byte, becomes a few sounds.",
      footer = "  words cat2text encode -b 10 \"i love cats\"")
  static final class Encode extends Translation {
    @Override
    protected int run() throws IOException {
      out.println(codec().encode(Arguments.bytes(text)));
      return DONE;
    }
  }

  @Command(
      name = "decode",
      header = "Turn cat sounds into text, or into decimal bytes.",
      description = "Give the options with which the sounds were written.",
      footer = "  words cat2text decode --bytes -b 16 \"mraow mewo\"")
  static final class Decode extends Translation {
    @Override
    protected int run() throws IOException {
      byte[] data = Input.decode(codec(), text);
      Stream<String> values =
          IntStream.range(0, data.length).mapToObj(i -> Integer.toString(data[i] & 0xFF));
      out.println(bytes ? values.collect(Collectors.joining(" ")) : new String(data, US_ASCII));
      return DONE;
    }
  }

  @Command(
      name = "benchmark",
      header = "Time encoding the text and decoding the result, in milliseconds.",
      description = "Both are repeated, and the time of each is printed.",
      footer = "  words cat2text benchmark -i 100000 meow")
  static final class Benchmark extends Translation {
    @Option(
        names = {"-i", "--iterations"},
        paramLabel = "N",
        description = "Default: 1000.")
    long iterations = 1000;

    @Override
    protected int run() throws IOException {
      if (iterations < 0) {
        throw new UsageException("the iterations cannot be " + iterations + "; give 0 or more");
      }
      WordCodec codec = codec();
      byte[] data = Arguments.bytes(text);
      String sounds = codec.encode(data);
      out.println("Encode time: " + milliseconds(() -> codec.encode(data)));
      out.println("Decode time: " + milliseconds(() -> codec.decode(sounds)));
      return DONE;
    }

    private long milliseconds(Runnable work) {
      long start = System.nanoTime();
      for (long i = 0; i < iterations; i++) {
        work.run();
      }
      return (System.nanoTime() - start) / 1_000_000;
    }
  }

  @Command(name = "gen-completion")
  static final class Completion extends CompletionCommand {}
}
