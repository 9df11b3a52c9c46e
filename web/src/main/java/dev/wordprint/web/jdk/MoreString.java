package dev.wordprint.web.jdk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Methods for {@code String}, in which {@code this} is the string. */
public final class MoreString {
  private MoreString() {}

  @SuppressWarnings("ObjectToString") // It is that of String.
  public Stream<String> lines() {
    List<String> lines = Arrays.asList(String.valueOf(this).split("\r\n|[\r\n]", -1));
    return lines
        .subList(0, lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0))
        .stream();
  }
}
