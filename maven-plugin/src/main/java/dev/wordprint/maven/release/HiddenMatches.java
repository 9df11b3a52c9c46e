package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Source;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;
import org.jspecify.annotations.Nullable;

/**
 * Decides on the hidden files that a wildcard happens to match, such as a {@code .env} under {@code
 * dist/*}. They are neither listed nor left out unasked.
 *
 * @param wanted the parameter {@code hidden}
 */
record HiddenMatches(@Nullable Boolean wanted) {
  /**
   * Tells whether to list a file that some patterns match. One that spells out the dot has asked.
   */
  boolean keeps(Source file, List<String> patterns) {
    List<String> dotted =
        patterns.stream()
            .flatMap(pattern -> Stream.of(pattern.split("[/\\\\]")))
            .filter(part -> part.startsWith("."))
            .toList();
    boolean isAskedFor =
        Stream.of(file.name().split("/"))
            .filter(part -> part.startsWith("."))
            .allMatch(part -> dotted.stream().anyMatch(own -> SelectorUtils.match(own, part)));
    if (!isAskedFor && wanted == null) {
      throw new BadInputException(
          ("%s is hidden, and may be a secret or a part of the release; say whether such files go"
                  + " in, with -Dwords.hidden=true or false")
              .formatted(Printable.escape(file.path().toString())));
    }
    return isAskedFor || Boolean.TRUE.equals(wanted);
  }
}
