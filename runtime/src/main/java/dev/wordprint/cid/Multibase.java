package dev.wordprint.cid;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.math.BigInteger;

/** The encodings of multiformats/multibase: a prefix character, then digits. */
public final class Multibase {
  private static final String BASE32 = "abcdefghijklmnopqrstuvwxyz234567";
  private static final String BASE36 = "0123456789abcdefghijklmnopqrstuvwxyz";
  private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
  private static final String FLICKR = "123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ";
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final String EMOJI =
      "🚀🪐☄🛰🌌🌑🌒🌓🌔🌕🌖🌗🌘🌍🌏🌎🐉☀💻🖥💾💿😂❤😍🤣😊🙏💕😭😘👍"
          + "😅👏😁🔥🥰💔💖💙😢🤔😆🙄💪😉☺👌🤗💜😔😎😇🌹🤦🎉💞✌✨🤷😱😌🌸🙌"
          + "😋💗💚😏💛🙂💓🤩😄😀🖤😃💯🙈👇🎶😒🤭❣😜💋👀😪😑💥🙋😞😩😡🤪👊🥳"
          + "😥🤤👉💃😳✋😚😝😴🌟😬🙃🍀🌷😻😓⭐✅🥺🌈😈🤘💦✔😣🏃💐☹🎊💘😠☝"
          + "😕🌺🎂🌻😐🖕💝🙊😹🗣💫💀👑🎵🤞😛🔴😤🌼😫⚽🤙☕🏆🤫👈😮🙆🍻🍃🐶💁"
          + "😲🌿🧡🎁⚡🌞🎈❌✊👋😰🤨😶🤝🚶💰🍓💢🤟🙁🚨💨🤬✈🎀🍺🤓😙💟🌱😖👶"
          + "🥴▶➡❓💎💸⬇😨🌚🦋😷🕺⚠🙅😟😵👎🤲🤠🤧📌🔵💅🧐🐾🍒😗🤑🌊🤯🐷☎"
          + "💧😯💆👆🎤🙇🍑❄🌴💣🐸💌📍🥀🤢👅💡💩👐📸👻🤐🤮🎼🥵🚩🍎🍊👼💍📣🥂";

  private Multibase() {}

  /** Decodes prefixed text. Bases that are no power of two take quadratic time: bound the text. */
  public static byte[] decode(String text) {
    int prefix = text.codePointAt(0);
    String body = text.substring(Character.charCount(prefix));
    return switch (prefix) {
      case '0' -> bits(body, "01");
      case '7' -> bits(body, BASE36.substring(0, 8));
      case '9' -> number(body, BASE36.substring(0, 10));
      case 'f', 'F' -> bits(body, BASE36.substring(0, 16));
      case 'b', 'B' -> bits(base32Digits(body), 5);
      case 'c', 'C' -> bits(unpadded(body), BASE32);
      case 'v', 'V' -> bits(body, BASE36.substring(0, 32));
      case 't', 'T' -> bits(unpadded(body), BASE36.substring(0, 32));
      case 'h' -> bits(body, "ybndrfg8ejkmcpqxot1uwisza345h769");
      case 'k', 'K' -> number(body, BASE36);
      case 'z' -> number(body, BASE58);
      case 'Z' -> number(body, FLICKR);
      case 'm' -> bits(body, BASE64 + "+/");
      case 'M' -> bits(unpadded(body), BASE64 + "+/");
      case 'u' -> bits(body, BASE64 + "-_");
      case 'U' -> bits(unpadded(body), BASE64 + "-_");
      // Editors add the variation selector that asks for a coloured emoji.
      case 0x1F680 -> bits(body.replace("\ufe0f", ""), EMOJI);
      default ->
          throw new BadInputException(
              "it starts with "
                  + Printable.quote(Character.toString(prefix))
                  + ", which is no multibase prefix");
    };
  }

  /** Returns lower-case base32 with its prefix. */
  public static String base32(byte[] bytes) {
    StringBuilder out = new StringBuilder("b");
    int buffer = 0;
    int held = 0;
    for (byte b : bytes) {
      buffer = buffer << 8 | (b & 0xFF);
      for (held += 8; held >= 5; held -= 5) {
        out.append(BASE32.charAt((buffer >> (held - 5)) & 31));
      }
    }
    return (held > 0 ? out.append(BASE32.charAt((buffer << (5 - held)) & 31)) : out).toString();
  }

  /** Returns base58btc without a prefix, for bytes that do not start with zero. */
  public static String base58(byte[] bytes) {
    StringBuilder out = new StringBuilder();
    BigInteger rest = new BigInteger(1, bytes);
    while (rest.signum() > 0) {
      BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(58));
      out.append(BASE58.charAt(split[1].intValue()));
      rest = split[0];
    }
    return out.reverse().toString();
  }

  private static String unpadded(String body) {
    int end = body.length();
    while (end > 0 && body.length() - end < 6 && body.charAt(end - 1) == '=') {
      end--;
    }
    return body.substring(0, end);
  }

  private static byte[] bits(String body, String alphabet) {
    return bits(
        digits(body, alphabet),
        Integer.numberOfTrailingZeros(alphabet.codePointCount(0, alphabet.length())));
  }

  /** A manifest has a CID of this base for each file, so its usual digits skip the search. */
  private static int[] base32Digits(String body) {
    char[] text = body.toCharArray();
    int[] digits = new int[text.length];
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if ((c < 'a' || c > 'z') && (c < '2' || c > '7')) {
        return digits(body, BASE32);
      }
      digits[i] = c >= 'a' ? c - 'a' : c - '2' + 26;
    }
    return digits;
  }

  private static byte[] bits(int[] digits, int width) {
    byte[] bytes = new byte[digits.length * width / 8];
    int buffer = 0;
    int held = 0;
    int size = 0;
    for (int digit : digits) {
      buffer = buffer << width | digit;
      held += width;
      if (held >= 8) {
        held -= 8;
        bytes[size++] = (byte) (buffer >> held);
      }
    }
    if (held >= width || (buffer & ((1 << held) - 1)) != 0) {
      throw new BadInputException("its last character does not end a byte");
    }
    return bytes;
  }

  /** Reads one big number; each leading zero digit stands for a zero byte. */
  private static byte[] number(String body, String alphabet) {
    int[] digits = digits(body, alphabet);
    BigInteger value = BigInteger.ZERO;
    int zeros = 0;
    for (int digit : digits) {
      value = value.multiply(BigInteger.valueOf(alphabet.length())).add(BigInteger.valueOf(digit));
      zeros += value.signum() == 0 ? 1 : 0;
    }
    byte[] signed = value.toByteArray();
    int length = (value.bitLength() + 7) / 8;
    byte[] bytes = new byte[zeros + length];
    System.arraycopy(signed, signed.length - length, bytes, zeros, length);
    return bytes;
  }

  private static int[] digits(String body, String alphabet) {
    boolean anyCase = alphabet.length() <= BASE36.length();
    int[] digits = new int[body.codePointCount(0, body.length())];
    for (int i = 0, at = 0; i < digits.length; i++) {
      int c = body.codePointAt(at);
      at += Character.charCount(c);
      int found = alphabet.indexOf(anyCase && c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
      if (found < 0 || Character.getType(c) == Character.SURROGATE) {
        throw new BadInputException(
            "it holds "
                + Printable.quote(Character.toString(c))
                + ", which is no digit of base "
                + alphabet.codePointCount(0, alphabet.length()));
      }
      digits[i] = alphabet.codePointCount(0, found);
    }
    return digits;
  }
}
