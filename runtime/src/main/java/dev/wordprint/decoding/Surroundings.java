package dev.wordprint.decoding;

import dev.wordprint.scheme.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes a phrase out of what is printed around it. Each result is only a guess, to be tried where
 * the text itself does not decode, and to be confirmed by the scheme's check.
 */
final class Surroundings {
  private static final Pattern COLOUR = Pattern.compile("(?:\u001b|\\^\\[)\\[[0-9;]{0,20}[A-Za-z]");

  /** A time stamp, a log level such as [INFO], or the step and the seconds of a Docker build. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "\\s*+(?:\\[?(?:\\d{4}-\\d\\d-\\d\\d[T"
              + " ])?\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d++)?(?:Z|[+-]\\d\\d:?\\d\\d)?]?|\\[(?:INFO|WARNING|WARN|ERROR|DEBUG)]|#\\d++"
              + " \\d++\\.\\d++)");

  /** The likeliest first. */
  private static final List<Pattern> LABELS =
      List.of(
          Pattern.compile("(?i)release ?phrase[\"*_]{0,2} ?:"),
          Pattern.compile("(?i)phrase(?: of [^:]{1,300})?:|^[\\s\">]*+words\"? ?:"));

  /** Words alone, as on a line that carries a phrase on. */
  private static final Pattern ONLY_WORDS =
      Pattern.compile("[\\s>]*+[\\p{L}\\p{M}~;][\\p{L}\\p{M}\\s~;'?-]*+[.,]?");

  private Surroundings() {}

  /** Returns groups of guesses. Two of one group that spell different values are ambiguous. */
  static List<List<String>> guesses(String text, Scheme scheme) {
    List<String> lines =
        COLOUR.matcher(text).replaceAll("").lines().map(Surroundings::withoutPrefixes).toList();
    List<List<String>> groups = new ArrayList<>();
    groups.add(scheme.unwrapped(text.strip()).stream().toList());
    for (Pattern label : LABELS) {
      groups.add(labelled(lines, label));
    }
    String bare = String.join("\n", lines);
    if (!bare.strip().equals(text.strip().replace("\r", ""))) {
      groups.add(
          List.of(
              bare,
              lines.stream()
                  .filter(line -> ONLY_WORDS.matcher(line).matches())
                  .collect(Collectors.joining("\n"))));
    }
    groups.add(
        List.of(partedAtCapitals(bare)).stream().filter(parted -> !parted.equals(bare)).toList());
    groups.removeIf(List::isEmpty);
    return groups;
  }

  private static String withoutPrefixes(String line) {
    Matcher prefix = PREFIX.matcher(line);
    int start = 0;
    while (prefix.region(start, line.length()).lookingAt()) {
      start = prefix.end();
    }
    return line.substring(start);
  }

  /** Returns what follows each label: with the lines that carry it on, and without them. */
  private static List<String> labelled(List<String> lines, Pattern label) {
    Set<String> guesses = new LinkedHashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher found = label.matcher(lines.get(i));
      if (found.find()) {
        String first = partedAtCapitals(lines.get(i).substring(found.end()));
        StringBuilder block = new StringBuilder(first);
        while (i + 1 < lines.size() && ONLY_WORDS.matcher(lines.get(i + 1)).matches()) {
          block.append('\n').append(lines.get(++i));
        }
        guesses.add(block.toString());
        guesses.add(first);
      }
    }
    return List.copyOf(guesses);
  }

  /** Puts spaces into CamelCase, if it has more humps than a word such as "McCoy". */
  private static String partedAtCapitals(String text) {
    StringBuilder parted = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      boolean hump =
          i > 0
              && Character.isUpperCase(text.charAt(i))
              && Character.isLowerCase(text.charAt(i - 1));
      parted.append(hump ? " " : "").append(text.charAt(i));
    }
    return parted.length() > text.length() + 2 ? parted.toString() : text;
  }
}
