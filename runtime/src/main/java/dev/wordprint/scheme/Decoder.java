package dev.wordprint.scheme;

import dev.wordprint.text.Fault;
import org.jspecify.annotations.Nullable;

/** Decodes one message into a {@link ByteSink}. After a fault it is not used again. */
public interface Decoder {
  /** Takes the next symbols; returns the first fault among them, or null. */
  @Nullable Fault accept(int[] symbols, int count);

  /** Ends the message and releases its last bytes; returns a fault, or null. */
  @Nullable Fault finish();
}
