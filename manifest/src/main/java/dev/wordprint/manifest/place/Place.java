package dev.wordprint.manifest.place;

import dev.wordprint.manifest.text.Item;
import java.io.IOException;
import java.io.InterruptedIOException;

/**
 * Where the files of one listing are looked for, in one check.
 *
 * @param <F> what stands for a file there
 */
public interface Place<F> {
  /** Returns all that may stand for an entry. Each of them must then be checked. */
  Search<F> find(Item item) throws InterruptedIOException;

  /** Completes "there is no …" for an entry that was not found. Safe to print. */
  default String placeOf(Item item) {
    return "such file";
  }

  /** Says what may explain an entry's absence, or nothing. */
  default String hint(Item item) throws IOException {
    return "";
  }

  /** Returns the files that no {@link #find} has come to. */
  default Others others() throws IOException {
    return Others.NONE;
  }
}
