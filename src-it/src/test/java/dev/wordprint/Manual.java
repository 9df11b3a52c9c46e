package dev.wordprint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, with this build's version in the place of the one that it names. */
record Manual(String text) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  static Manual page(String path) throws IOException {
    return new Manual(
        Files.readString(CHECKOUT.resolve(path))
            .replace("0.1.0-SNAPSHOT", System.getProperty("words.version")));
  }

  /** Returns the text of each code block in a language. */
  List<String> blocks(String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
