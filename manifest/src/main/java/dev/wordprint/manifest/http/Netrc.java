package dev.wordprint.manifest.http;

import dev.wordprint.files.FileErrors;
import dev.wordprint.files.GivenPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The logins of a {@code .netrc} file, as curl reads it. */
final class Netrc {
  /** The machine of the entry that is for any host. */
  static final String DEFAULT = "";

  private static final Pattern TOKEN = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\S+");

  private final List<Map<String, String>> entries = new ArrayList<>();

  Netrc(String text) {
    Map<String, String> entry = new HashMap<>();
    String key = "";
    boolean inMacro = false;
    for (String line : text.lines().toList()) {
      inMacro &= !line.isBlank();
      for (Matcher token = TOKEN.matcher(line); !inMacro && token.find(); ) {
        String word = token.group().toLowerCase(Locale.ROOT);
        if (!key.isEmpty()) {
          entry.put(key, token.group(1) == null ? token.group() : unquoted(token.group(1)));
          key = "";
        } else if (word.startsWith("#")) {
          break;
        } else {
          if (word.equals("machine") || word.equals("default")) {
            entry = new HashMap<>(Map.of("machine", DEFAULT));
            entries.add(entry);
          }
          inMacro = word.equals("macdef");
          key = word.matches("machine|login|password|account") ? word : "";
        }
      }
    }
  }

  /** Reads the user's file. One that cannot be read does not stop a fetch that needs no login. */
  static Netrc of(Map<String, String> environment, Consumer<String> warnings) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
    String named = environment.getOrDefault("NETRC", "");
    try {
      for (String name :
          named.isEmpty() ? List.of(home + "/.netrc", home + "/_netrc") : List.of(named)) {
        Path file = GivenPaths.of(name);
        if (!named.isEmpty() || Files.exists(file)) {
          return new Netrc(SettingsFile.text(file, SettingsFile.bytes(file)));
        }
      }
    } catch (IOException e) {
      warnings.accept("no login is taken from " + FileErrors.describe(e));
    }
    return new Netrc("");
  }

  /** Returns {@code USER:PASSWORD} for a machine, and for that user if one is given. */
  Optional<String> login(String machine, String user) {
    return entries.stream()
        .filter(entry -> machine.equalsIgnoreCase(entry.get("machine")) && entry.size() > 1)
        .filter(entry -> user.isEmpty() || user.equals(entry.get("login")))
        .map(entry -> entry.getOrDefault("login", "") + ":" + entry.getOrDefault("password", ""))
        .findFirst();
  }

  private static String unquoted(String text) {
    return Pattern.compile("\\\\(.)")
        .matcher(text)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  case "t" -> "\t";
                  default -> Matcher.quoteReplacement(escape.group(1));
                });
  }
}
