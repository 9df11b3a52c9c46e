package dev.wordprint.web.jdk;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;

/** Niceware's 65,536 words would be larger than the rest of the page. */
public final class TNiceware {
  private TNiceware() {}

  @SuppressWarnings("DoNotCallSuggester") // The runtime calls it in place of the table's own.
  public static WordTable table() {
    throw new BadInputException("this page does not have the list niceware; use the words command");
  }
}
