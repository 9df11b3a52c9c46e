package dev.wordprint.cid;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a CID in the forms that people paste. */
public final class CidText {
  /** Enough for the longest CID in base 2. */
  public static final int MAX_LENGTH = 20_000;

  private CidText() {}

  /** Returns the binary CID. */
  public static byte[] parse(CharSequence pasted) {
    String text = trimmed(pasted);
    // Plain letters and digits, as in a manifest, need no pattern.
    String bare = isPlain(text) ? text : bare(PastedCid.unwrap(text));
    try {
      return binary(bare);
    } catch (BadInputException e) {
      throw new BadInputException(
          Printable.quote(bare)
              + " is not a CID: "
              + PastedCid.mistake(bare).orElse(e.getMessage() + "; check that it was copied whole"),
          e);
    }
  }

  /** Tells whether a text that is no CID was meant as one. */
  public static boolean resembles(CharSequence text) {
    return PastedCid.resembles(opening(text));
  }

  /** Returns as much of a text as a CID can take, without the space around it. */
  static String opening(CharSequence text) {
    return Spelling.trim(text.subSequence(0, Math.min(text.length(), MAX_LENGTH)).toString());
  }

  /** Returns all of a text without the space around it, or throws if it is too long for a CID. */
  static String trimmed(CharSequence pasted) {
    if (pasted.length() > MAX_LENGTH) {
      throw new BadInputException(
          Printable.quote(pasted)
              + " is longer than the limit of "
              + MAX_LENGTH
              + " characters; give one CID");
    }
    return opening(pasted);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (((c | 0x20) < 'a' || (c | 0x20) > 'z') && (c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  private static byte[] binary(String bare) {
    if (bare.isEmpty()) {
      throw new BadInputException("it is empty");
    }
    boolean v0 = bare.startsWith("Qm");
    if (v0 && bare.length() != 46) {
      throw new BadInputException("a CIDv0 has 46 characters, not " + bare.length());
    }
    byte[] bytes = Multibase.decode(v0 ? "z" + bare : bare);
    if (v0 != (CidHeader.of(bytes).version() == 0)) {
      throw new BadInputException("a CIDv0 takes no multibase prefix");
    }
    return bytes;
  }

  /** Takes the CID out of a URL or an IPFS path. */
  private static String bare(String text) {
    if (text.indexOf('/') < 0 || text.startsWith("m") || text.startsWith("M")) {
      return text; // Base64 has the slash among its digits.
    }
    String address = text.split("[?#]", 2)[0];
    Matcher url = Pattern.compile("(?is)(?:([a-z]+)://([^/]*)|dweb:)?(.*)").matcher(address);
    String path = url.matches() ? url.group(3) : address;
    String scheme = String.valueOf(url.group(1)).toLowerCase(Locale.ROOT);
    String host = Objects.requireNonNullElse(url.group(2), "");
    if (scheme.equals("ipns") || path.startsWith("/ipns/") || host.contains(".ipns.")) {
      throw new BadInputException(
          Printable.quote(text)
              + " is an IPNS name, whose content can change; resolve it and give the CID");
    }
    if (scheme.equals("ipfs")) {
      return withoutPath(host.equals("ipfs") && !path.isEmpty() ? path.substring(1) : host + path);
    }
    if (isSubdomainGateway(host, path)) {
      return withoutPath(host.substring(0, host.indexOf('.')) + path);
    }
    if (path.startsWith("/ipfs/")) {
      return withoutPath(path.substring("/ipfs/".length()));
    }
    return host.isEmpty() && isCid(path.split("/", 2)[0]) ? withoutPath(path) : text;
  }

  private static boolean isSubdomainGateway(String host, String path) {
    String[] labels = host.split("\\.", 3);
    // The first label of gateway.ipfs.io is no CID.
    return labels.length == 3
        && labels[1].equalsIgnoreCase("ipfs")
        && (!path.startsWith("/ipfs/") || isCid(labels[0]));
  }

  private static String withoutPath(String cidAndPath) {
    String[] parts = cidAndPath.split("/", 2);
    if (parts.length > 1 && !parts[1].isEmpty()) {
      throw new BadInputException(
          "the path "
              + Printable.quote("/" + parts[1])
              + " after the CID names other content than the CID does; give that content's own CID,"
              + " or leave the path out");
    }
    return parts[0];
  }

  private static boolean isCid(String text) {
    try {
      binary(text);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }
}
