package dev.wordprint.web.jdk;

import dev.wordprint.text.Phrase;
import dev.wordprint.wordlists.checks.SchemeSpec;

/**
 * The page reads only {@code cid} phrases, and does not guess at other schemes, which would take
 * every list.
 */
public final class TOtherSchemes {
  private TOtherSchemes() {}

  public static String recognise(
      CharSequence text, SchemeSpec tried, Phrase phrase, boolean mayBeHeard) {
    return "";
  }
}
