package dev.wordprint.web.jdk;

import org.teavm.jso.JSBody;

/** {@code Normalizer}, by the browser's own. */
public final class TNormalizer {
  /** The forms have the same names in both. */
  public enum Form {
    NFC,
    NFD,
    NFKD
  }

  private TNormalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return normalized(text.toString(), form.name());
  }

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String normalized(String text, String form);
}
