package dev.wordprint.wordlists;

/**
 * What was given is malformed, or cannot be used. The message names the place, the cause and the
 * remedy, and can be shown to a user as it is.
 *
 * <p>Wherever Wordprint documents an {@link IllegalArgumentException}, it throws this. Any other
 * one is a fault of Wordprint's own.
 */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes an exception.
   *
   * @param message the place, the cause and the remedy
   */
  public BadInputException(String message) {
    super(message);
  }

  /**
   * Makes an exception that another has led to.
   *
   * @param message the place, the cause and the remedy
   * @param cause the other
   */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
