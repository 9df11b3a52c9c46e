package dev.wordprint.maven.reactor;

import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Verifier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The phrase that a check is held to, if any; the parameters of the same names. */
public record GivenPhrase(@Nullable String expect, boolean repair) {
  public boolean hasWordsOf(GivenPhrase other) {
    return expect != null && expect.equals(other.expect);
  }

  /** Returns a verifier that compares it, and warns of each word that is repaired. */
  public Verifier holding(Verifier verifier, Consumer<String> warn) {
    if (expect == null) {
      return verifier;
    }
    ExpectedPhrase phrase = ExpectedPhrase.of(expect);
    if (!repair) {
      return verifier.expecting(phrase);
    }
    phrase.changes().forEach(change -> warn.accept("Repaired " + change));
    return verifier.expecting(phrase.repaired());
  }
}
