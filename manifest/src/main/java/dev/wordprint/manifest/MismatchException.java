package dev.wordprint.manifest;

import java.io.IOException;

/**
 * Content is not what its phrase or CID stands for. The message names it, and where it came from.
 */
public final class MismatchException extends IOException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes an exception.
   *
   * @param message the place, the cause and the remedy
   */
  public MismatchException(String message) {
    super(message);
  }
}
