package dev.wordprint.wordlists.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that is being written. No text in it can act on a terminal. */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /**
   * Adds a field.
   *
   * @param value a text, a whole number, a boolean, null, an enum constant (in lower case), another
   *     object, or an iterable of these, which is not read before it is written
   */
  public Json with(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Writes the object; down to so many levels, each field and element has a line of its own. */
  public void write(Appendable out, int levels) throws IOException {
    write(this, out, levels, "\n");
  }

  private static void write(@Nullable Object value, Appendable out, int levels, String margin)
      throws IOException {
    if (value instanceof Json object) {
      members("{", object.fields.entrySet(), "}", out, levels, margin);
    } else if (value instanceof Iterable<?> elements) {
      members("[", elements, "]", out, levels, margin);
    } else if (value instanceof Map.Entry<?, ?> field) {
      write(field.getKey(), out, levels, margin);
      write(field.getValue(), out.append(": "), levels, margin);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(String.valueOf(value));
    } else {
      String text =
          value instanceof Enum<?> constant
              ? constant.name().toLowerCase(Locale.ROOT)
              : value.toString();
      out.append(Quoted.literal(text, Printable::isHidden));
    }
  }

  private static void members(
      String open, Iterable<?> members, String close, Appendable out, int levels, String margin)
      throws IOException {
    String inner = margin + "  ";
    boolean any = false;
    out.append(open);
    for (Object member : members) {
      out.append(any ? "," : "").append(levels > 0 ? inner : any ? " " : "");
      write(member, out, levels - 1, inner);
      any = true;
    }
    out.append(any && levels > 0 ? margin : "").append(close);
  }

  /** Returns the object in one line. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    try {
      write(text, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
