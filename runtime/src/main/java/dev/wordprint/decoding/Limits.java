package dev.wordprint.decoding;

import dev.wordprint.wordlists.BadInputException;

/** The caps that a user has set on one message. */
public record Limits(long maxBytes, long maxWords) {
  public static final Limits NONE = new Limits(Long.MAX_VALUE, Long.MAX_VALUE);

  /** Throws if so many bytes are too many to encode. */
  public void checkInput(long bytes) {
    if (bytes > maxBytes) {
      throw new BadInputException(
          "the input has more than the limit of "
              + maxBytes
              + " bytes; shorten it or raise the limit");
    }
  }
}
