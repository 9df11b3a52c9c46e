package dev.wordprint.cli.commands;

import dev.wordprint.TypedText;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Fetcher;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Gives each {@code --header} to the source before it, so that no other source sees a token. */
final class HeaderOptions {
  private static final int MAX_FILE = 1 << 20;
  private static final String VARIABLE = "env:";

  private HeaderOptions() {}

  /** Takes the whole command line, since the parser does not keep the order of two options. */
  static Fetcher apply(Fetcher fetcher, List<String> given) throws IOException {
    Fetcher with = fetcher;
    String source = "";
    for (Iterator<String> args = given.iterator(); args.hasNext(); ) {
      String[] option = args.next().split("=", 2);
      if (!option[0].matches("--from|--header") || (option.length < 2 && !args.hasNext())) {
        continue;
      }
      String value = option.length < 2 ? args.next() : option[1];
      if (option[0].equals("--from")) {
        source = value;
      } else {
        for (String header : headers(value)) {
          with = source.isEmpty() ? with.withHeader(header) : with.withHeader(source, header);
        }
      }
    }
    return with;
  }

  private static List<String> headers(String value) throws IOException {
    if (value.startsWith("@")) {
      return lines(read(Arguments.path(value.substring(1))), "the file after --header @");
    }
    if (value.matches(VARIABLE + "\\w+")) {
      String name = value.substring(VARIABLE.length());
      return lines(
          Objects.requireNonNullElse(System.getenv(name), ""), "the variable after --header env:");
    }
    return List.of(value);
  }

  private static List<String> lines(String text, String place) {
    List<String> lines =
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    if (lines.isEmpty()) {
      throw new BadInputException(place + " holds no header; give it one NAME: VALUE on each line");
    }
    return lines;
  }

  private static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_FILE + 1);
      if (bytes.length > MAX_FILE) {
        throw new BadInputException(
            "the file after --header @ has more than 1 MiB; check the path");
      }
      StringWriter text = new StringWriter();
      TypedText.reader(new ByteArrayInputStream(bytes)).transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }
}
