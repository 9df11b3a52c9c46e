package dev.wordprint.cli;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.lists.Choice;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a codec. */
final class CodecOptions {
  @Option(
      names = {"-s", "--scheme"},
      paramLabel = "SCHEME",
      completionCandidates = Schemes.class,
      description = "See `words schemes`. Default: cid.")
  @Nullable String scheme;

  @Option(
      names = {"-w", "--wordlist"},
      paramLabel = "LIST",
      description = "A bundled list's name, or a file.")
  @Nullable String wordlist;

  WordCodec codec(@Nullable Integer base) throws IOException {
    WordTable table = table();
    try {
      String name = scheme == null ? "cid" : scheme;
      WordCodec codec = table == null ? WordCodecs.named(name) : WordCodecs.named(name, table);
      return base == null ? codec : codec.withBase(base);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  @Nullable WordTable table() throws IOException {
    return wordlist == null ? null : Choice.table(wordlist, Path.of(""));
  }

  static boolean spellsCids(WordCodec codec) {
    return Catalog.named(codec.scheme()).spellsCids();
  }

  /** For shell completion. */
  static final class Schemes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return WordCodecs.names().iterator();
    }
  }
}
