package dev.wordprint.web.jdk;

import org.teavm.jso.JSBody;

/** Methods for {@code Character}. */
public final class MoreCharacter {
  private MoreCharacter() {}

  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** The browser has no names of characters, so an error gives the number. */
  public static String getName(int codePoint) {
    return "U+" + Integer.toHexString(codePoint);
  }

  public static boolean isIdeographic(int codePoint) {
    return ideographic(codePoint);
  }

  /** TeaVM resolves a call to JavaScript only in the class where it was written. */
  static boolean ideographic(int codePoint) {
    return codePoint >= 0x3000 && hasIdeographicProperty(codePoint);
  }

  @JSBody(
      params = "code",
      script = "return new RegExp('\\\\p{Ideographic}', 'u').test(String.fromCodePoint(code));")
  static native boolean hasIdeographicProperty(int code);
}
