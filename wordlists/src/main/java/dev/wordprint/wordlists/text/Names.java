package dev.wordprint.wordlists.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What to say of a name that is none of a few known ones. */
public final class Names {
  private Names() {}

  /** Returns "`x` is not a scheme", then the likeliest name if there is one, and all names. */
  public static String unknown(String name, String kind, List<String> known) {
    return Printable.quote(name) + " is not " + kind + "; " + advice(name, known);
  }

  /** Returns the likeliest name if there is one, and all names. */
  public static String advice(String name, List<String> known) {
    String all = "hoose one of " + String.join(", ", known);
    return nearest(name, known)
        .map(near -> "did you mean `" + near + "`? C" + all)
        .orElse("c" + all);
  }

  /** Returns the known name that is within two edits, or else the first that holds the text. */
  public static Optional<String> nearest(String name, List<String> known) {
    String typed = Printable.shorten(name).toLowerCase(Locale.ROOT);
    int reach = Math.min(2, typed.length() / 2);
    EditDistance distances = new EditDistance(typed, reach);
    return known.stream()
        .filter(other -> distances.to(other) <= reach)
        .min(Comparator.comparingInt(distances::to))
        .or(
            () ->
                known.stream()
                    .filter(other -> typed.length() > 2 && other.contains(typed))
                    .findFirst());
  }
}
