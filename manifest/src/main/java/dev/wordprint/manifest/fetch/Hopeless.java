package dev.wordprint.manifest.fetch;

import dev.wordprint.wordlists.BadInputException;

/** The content passes a limit or cannot be read, whichever source it comes from. */
final class Hopeless extends BadInputException {
  private static final long serialVersionUID = 1L;

  Hopeless(String message) {
    super(message);
  }
}
