package dev.wordprint.maven.dependencies;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a list of dependencies covers.
 *
 * @param ofReactor whether it is of every module, or of the one in whose folder it lies
 * @param merged whether it is of builds that differ, so that one need not use every entry
 */
public record Coverage(Extent extent, boolean ofReactor, boolean merged) {
  private static final Pattern HEADER =
      Pattern.compile("(reactor|module) (build|test|compile|runtime|provided|system)( merged)?");

  /** A list of version 1 has this in place of the header's line. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "# Dependencies of the (reactor|module) in scope"
              + " (test|compile|runtime|provided|system)\\.");

  static Coverage ofHeader(String text) {
    Matcher found = HEADER.matcher(text);
    if (!found.matches()) {
      throw new BadInputException(
          "the list covers "
              + Printable.quote(text)
              + ", which this Wordprint does not know; use a newer one");
    }
    return of(found, found.group(3) != null);
  }

  static Optional<Coverage> ofComment(String text) {
    Matcher found = COMMENT.matcher(text);
    return found.find() ? Optional.of(of(found, false)) : Optional.empty();
  }

  private static Coverage of(Matcher found, boolean merged) {
    return new Coverage(
        Extent.valueOf(found.group(2).toUpperCase(Locale.ROOT)),
        found.group(1).equals("reactor"),
        merged);
  }

  /** Returns the value of the header's `dependencies`. */
  String header() {
    return (ofReactor ? "reactor " : "module ") + extent.word() + (merged ? " merged" : "");
  }

  /** Tells whether the list has all that a reactor's build runs. */
  boolean isOfWholeReactor() {
    return ofReactor && extent == Extent.BUILD;
  }

  /** Names what is left out, if anything is. */
  public Optional<String> gap() {
    return extent == Extent.BUILD
        ? Optional.empty()
        : Optional.of(
            "plugins, extensions, annotation processors or POMs"
                + (extent.holdsEveryScope()
                    ? ""
                    : ", nor dependencies outside the scope " + extent.word()));
  }
}
