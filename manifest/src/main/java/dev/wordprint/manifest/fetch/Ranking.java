package dev.wordprint.manifest.fetch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sources in the order in which they are asked. One that fails goes to the end, so that it costs
 * nothing more while the others deliver. Thread-safe.
 */
final class Ranking<S> {
  /** Asks one source, and returns null if it has noted why there is nothing. */
  interface Question<S, T> {
    @Nullable T ask(S source, Attempts attempts) throws IOException;
  }

  private final List<S> sources;
  private final Consumer<String> warnings;

  Ranking(List<? extends S> sources, Consumer<String> warnings) {
    this.sources = new ArrayList<>(sources);
    this.warnings = warnings;
  }

  /** Returns the first answer, or throws with what each source had to say. */
  <T> T first(String thing, Question<S, T> question) throws IOException {
    Attempts attempts = new Attempts(thing);
    for (S source : inOrder()) {
      int faults = attempts.faults();
      T answer = attempts.ask("", () -> question.ask(source, attempts));
      if (answer != null) {
        attempts.succeeded(warnings);
        return answer;
      }
      if (attempts.faults() > faults) {
        putLast(source);
      }
    }
    throw attempts.failure();
  }

  synchronized List<S> inOrder() {
    return List.copyOf(sources);
  }

  synchronized void putFirst(S source) {
    sources.remove(source);
    sources.add(0, source);
  }

  private synchronized void putLast(S source) {
    sources.remove(source);
    sources.add(source);
  }
}
