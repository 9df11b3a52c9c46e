package dev.wordprint.manifest.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Printable;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address, read as leniently as curl reads it and resolved after RFC 3986. {@link URI} refuses a
 * space, sees no host in a name with {@code _}, and resolves after the older RFC 2396.
 *
 * @param login {@code USER} or {@code USER:PASSWORD}, escaped, or empty
 * @param port -1 for the scheme's own
 * @param path escaped, and starting with a slash
 * @param query escaped, or empty
 */
public record Address(
    String scheme, String login, String host, int port, String path, String query) {
  /** Stands for a part that looks like a host and a path, but may be a password. */
  static final String HIDDEN = "[...]";

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?s)(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?.*");
  private static final Pattern AUTHORITY =
      Pattern.compile("(?s)(?:(.*)@)?(\\[[\\p{XDigit}:.]+]|[^:@\\[\\]]+)(?::(\\d{1,5})?)?");
  private static final String UNRESERVED = "-._~/";
  private static final String ALLOWED = UNRESERVED + "!$&'()*+,;=:@?%";

  /** Returns the text as an address, if it is one with a host. */
  public static Optional<Address> parse(String text) {
    return new Address("", "", "", -1, "/", "").resolve(text).filter(to -> !to.scheme.isEmpty());
  }

  /** Returns where a reference leads from here. */
  Optional<Address> resolve(String reference) {
    Matcher parts = REFERENCE.matcher(reference.strip());
    if (!parts.matches() || (parts.group(1) != null && parts.group(2) == null)) {
      return Optional.empty();
    }
    String to = escape(parts.group(3));
    String asked = parts.group(4) == null ? "" : escape(parts.group(4));
    if (parts.group(2) == null) {
      return Optional.of(
          to.isEmpty()
              ? with(path, parts.group(4) == null ? query : asked)
              : with(merged(to), asked));
    }
    Matcher authority = AUTHORITY.matcher(parts.group(2));
    if (!authority.matches()) {
      return Optional.empty();
    }
    return Optional.of(
            new Address(
                parts.group(1) == null ? scheme : parts.group(1).toLowerCase(Locale.ROOT),
                authority.group(1) == null ? "" : escape(authority.group(1)),
                inAscii(authority.group(2)),
                authority.group(3) == null ? -1 : Integer.parseInt(authority.group(3)),
                withoutDots(to),
                asked))
        .filter(Address::isValid);
  }

  /** Returns the address of a file, given as a path from this one's folder. */
  public Address beside(String relative) {
    return with(merged("./" + escape(relative, UNRESERVED)), "");
  }

  /** Returns another path and query of this origin. */
  public Address with(String newPath, String newQuery) {
    return new Address(scheme, login, host, port, newPath, newQuery);
  }

  /** Returns the path with its escapes read. */
  public String plainPath() {
    return new String(unescape(path).getBytes(ISO_8859_1), UTF_8);
  }

  boolean isSecure() {
    return scheme.equals("https");
  }

  int portInUse() {
    return port >= 0 ? port : isSecure() ? 443 : 80;
  }

  boolean hasOriginOf(Address other) {
    return scheme.equals(other.scheme)
        && host.equals(other.host)
        && portInUse() == other.portInUse();
  }

  /** Returns what is asked for, which leaves out the login. */
  URI uri() {
    return URI.create(target());
  }

  /** Leaves out the login and the query, which may be secrets. */
  @Override
  public String toString() {
    return scheme + "://" + host + (port < 0 ? "" : ":" + port) + path;
  }

  /**
   * Returns a text that was meant as an address, without all that may be a secret. A password may
   * hold any character, so that is everything up to the last {@code @}. After a slip it may also
   * stand behind any colon that has no port, or be a query without its question mark.
   */
  public static String shown(String text) {
    String scheme = text.replaceFirst("(?s)^([a-zA-Z][a-zA-Z0-9+.-]*:/{1,2})?.*", "$1");
    String login =
        text.substring(scheme.length(), Math.max(scheme.length(), text.lastIndexOf('@') + 1));
    if (login.contains("?")) {
      return Printable.escape(scheme + HIDDEN);
    }
    String rest = text.substring(scheme.length() + login.length()).split("[?#]", -1)[0];
    String safe =
        rest.replaceFirst("(?s)^((?:\\[[\\p{XDigit}:.]+]|[^:/&]*)(?::\\d+(?=/|$))?[^:&]*).*", "$1");
    return Printable.escape(
        scheme
            + (login.contains("#") || login.contains("/") ? HIDDEN : "")
            + safe
            + (safe.equals(rest) ? "" : HIDDEN));
  }

  /** Returns escaped text as its bytes, each as one character. */
  static String unescape(String text) {
    return Pattern.compile("%(\\p{XDigit}{2})")
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }

  /** Escapes the bytes of a header, which Java reads as one character each. */
  static String escapeBytes(String header) {
    return escape(header.getBytes(ISO_8859_1), ALLOWED + "#[]");
  }

  private String target() {
    return this + (query.isEmpty() ? "" : "?" + query);
  }

  private boolean isValid() {
    try {
      return host.matches("\\[.*]|[a-z0-9._-]+") && port <= 0xFFFF && new URI(target()) != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private static String inAscii(String host) {
    try {
      return IDN.toASCII(host).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException noName) {
      return "";
    }
  }

  private String merged(String to) {
    return withoutDots(to.startsWith("/") ? to : path.substring(0, path.lastIndexOf('/') + 1) + to);
  }

  private static String withoutDots(String path) {
    Deque<String> kept = new ArrayDeque<>();
    String[] parts = path.split("/", -1);
    for (int i = 1; i < parts.length; i++) {
      if (parts[i].equals("..")) {
        kept.pollLast();
      }
      boolean isDots = parts[i].equals(".") || parts[i].equals("..");
      if (!isDots || i == parts.length - 1) {
        kept.add(isDots ? "" : parts[i]);
      }
    }
    return "/" + String.join("/", kept);
  }

  private static String escape(String text) {
    return escape(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), ALLOWED);
  }

  private static String escape(String text, String plain) {
    return escape(text.getBytes(UTF_8), plain);
  }

  private static String escape(byte[] bytes, String plain) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : bytes) {
      if (b > 0 && (Character.isLetterOrDigit(b) || plain.indexOf(b) >= 0)) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return escaped.toString();
  }
}
