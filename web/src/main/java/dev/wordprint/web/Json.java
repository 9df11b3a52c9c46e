package dev.wordprint.web;

import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import java.util.ArrayList;
import java.util.List;

/** A JSON object that is being written. */
final class Json {
  private final List<String> fields = new ArrayList<>();

  /** Takes texts, numbers, booleans, other objects and lists of them. */
  Json with(String name, Object value) {
    fields.add(written(name) + ":" + written(value));
    return this;
  }

  private static String written(Object value) {
    if (value instanceof List<?> items) {
      List<String> array = new ArrayList<>();
      for (Object item : items) {
        array.add(written(item));
      }
      return "[" + String.join(",", array) + "]";
    }
    return value instanceof String text
        ? Quoted.literal(text, Printable::isHidden)
        : value.toString();
  }

  @Override
  public String toString() {
    return "{" + String.join(",", fields) + "}";
  }
}
