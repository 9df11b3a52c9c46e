package dev.wordprint.manifest.http;

import dev.wordprint.wordlists.BadInputException;

/** A header that a user adds. No message holds any of its text, which may be a secret. */
public record RequestHeader(String name, String value) {
  private static final String OURS =
      "(?i)connection|content-length|expect|host|upgrade|range|transfer-encoding|proxy-.*";

  /** Reads {@code NAME: VALUE}. */
  public static RequestHeader parse(String line) {
    String[] parts = line.strip().split("[ \t]*:[ \t]*", 2);
    if (parts.length < 2
        || !parts[0].matches("[\\w!#$%&'*+.^`|~-]+")
        || !parts[1].matches("[\t -~]+")) {
      throw new BadInputException(
          "a header is not NAME: VALUE on one line of ASCII; correct it, and quote it as a whole");
    }
    if (parts[0].matches(OURS)) {
      throw new BadInputException(
          "a header is one that the client sets itself, such as Host or Range; leave it out");
    }
    return new RequestHeader(parts[0], parts[1]);
  }

  @Override
  public String toString() {
    return name;
  }
}
