package dev.wordprint.maven;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Repair;
import dev.wordprint.WordCodecs;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints the CID that a phrase spells. */
@Mojo(name = "decode", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class DecodeMojo extends WordsMojo {
  /** The words. */
  @Parameter(property = "words.phrase")
  @Nullable String phrase;

  /** Whether to correct a slip, and say what was changed, instead of failing. */
  @Parameter(property = "words.repair", defaultValue = "false")
  boolean repair;

  /** The scheme of the words. */
  @Parameter(property = "words.scheme", defaultValue = "cid")
  String scheme;

  /** A bundled word list's name or a word list file; by default the language is detected. */
  @Parameter(property = "words.wordlist")
  @Nullable String wordlist;

  /** Whether this execution does nothing. */
  @Parameter(defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return skip;
  }

  @Override
  void run() throws IOException {
    if (phrase == null) {
      throw new BadInputException(
          "there are no words to decode; give them with -Dwords.phrase=\"...\"");
    }
    CidWords codec = CidWords.of(workspace().codec(scheme, wordlist));
    Cid cid;
    if (repair) {
      Repair<Cid> repaired = codec.repair(phrase);
      repaired.changes().forEach(change -> getLog().warn("Repaired " + change));
      cid = repaired.value();
    } else {
      cid = codec.decode(phrase);
    }
    if (wordlist == null) {
      WordCodecs.listCaveat(scheme)
          .ifPresent(caveat -> getLog().warn(caveat + ", with -Dwords.wordlist"));
    }
    QuietLog.result(getLog(), cid.toString());
  }
}
