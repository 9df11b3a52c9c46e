package dev.wordprint.cli.commands;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a codec. */
public final class CodecOptions {
  @Option(
      names = {"-s", "--scheme"},
      paramLabel = "SCHEME",
      completionCandidates = Schemes.class,
      description = "See `words schemes`. Default: cid.")
  public @Nullable String scheme;

  @Option(
      names = {"-w", "--wordlist"},
      paramLabel = "LIST",
      description = "A bundled word list's name, or a file.")
  @Nullable String wordlist;

  public WordCodec codec(@Nullable Integer base) throws IOException {
    WordTable table = table();
    try {
      String name = scheme == null ? "cid" : scheme;
      WordCodec codec = table == null ? WordCodecs.named(name) : WordCodecs.named(name, table);
      return base == null ? codec : codec.withBase(base);
    } catch (BadInputException e) {
      throw new UsageException(e.getMessage());
    }
  }

  @Nullable WordTable table() throws IOException {
    return wordlist == null ? null : Wordlists.resolve(wordlist, Path.of(""));
  }

  /** Says which list was used, where another goes by the same name and nothing would tell. */
  void noteList(WordCodec codec) {
    if (wordlist == null) {
      Optional<String> caveat = WordCodecs.listCaveat(codec.scheme());
      if (caveat.isPresent()) {
        Terminal.note("words: " + caveat.get() + ", with -w");
      }
    }
  }

  /** Returns the files that these flags make inputs. */
  Path[] files() throws IOException {
    return wordlist == null ? new Path[0] : new Path[] {GivenPaths.of(wordlist)};
  }

  /** For shell completion. */
  static final class Schemes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return WordCodecs.names().iterator();
    }
  }
}
