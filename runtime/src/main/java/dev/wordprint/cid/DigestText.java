package dev.wordprint.cid;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes a digest as the OCI image specification has it: {@code sha256:HEX}. */
public final class DigestText {
  private static final String SHA256 = "sha256";
  private static final int DIGITS = 64;

  /** Most of these are here only to be refused by name. */
  private static final String HASH = "(?i:sha-?\\d[\\d_-]*+|blake\\d[\\w-]*+|md5)";

  /** The digest may follow an image's name, as in {@code example.org/app:1.0@sha256:HEX}. */
  private static final Pattern DIGEST =
      Pattern.compile("(?s)(?:[\\w.:/+-]*+@)?(" + HASH + "):(.*)");

  /** An opening that is meant as a digest whatever follows, or a digest among other words. */
  private static final Pattern LIKE =
      Pattern.compile(
          "^[^\\w{#]*+(?:[^\\s@]*+@)?" + HASH + ":|^[^{].*\\b" + HASH + ":\\p{XDigit}{32}");

  /** Only so much of a first line is searched. */
  private static final int MAX_OPENING = 1024;

  private DigestText() {}

  /**
   * Tells whether a text was meant as a digest, by its first line. A JSON object was not: an
   * image's manifest is one, and is full of digests.
   */
  public static boolean resembles(CharSequence text) {
    String first = CidText.opening(text).lines().findFirst().orElse("");
    return first.indexOf(':') >= 0
        && LIKE.matcher(first.substring(0, Math.min(first.length(), MAX_OPENING))).find();
  }

  /** Returns the SHA-256 that a text holds, and throws unless it holds just that. */
  public static byte[] parse(CharSequence pasted) {
    String text = PastedCid.unwrap(CidText.trimmed(pasted));
    Matcher parts = DIGEST.matcher(text);
    if (!parts.matches() || text.chars().anyMatch(Spelling::isSpace)) {
      throw refusal(text, "give one `sha256:` and its 64 digits, with no spaces or other text");
    }
    if (!parts.group(1).equalsIgnoreCase(SHA256)) {
      throw refusal(text, "it starts with `" + parts.group(1) + ":`; give one with `sha256:`");
    }
    String digits = parts.group(2);
    Matcher other = Pattern.compile("\\P{XDigit}").matcher(digits);
    if (other.find()) {
      throw refusal(
          text,
          "digit "
              + (other.start() + 1)
              + " is "
              + Printable.quote(other.group())
              + ", which is not hex; copy it again");
    }
    if (digits.length() != DIGITS) {
      throw refusal(
          text, "it has " + digits.length() + " digits, not 64; check that it was copied whole");
    }
    return HexFormat.of().parseHex(digits);
  }

  public static String format(byte[] sha256) {
    return SHA256 + ":" + HexFormat.of().formatHex(sha256);
  }

  private static BadInputException refusal(String text, String reason) {
    return new BadInputException(Printable.quote(text) + " is not a SHA-256 digest: " + reason);
  }
}
