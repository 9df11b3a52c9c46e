package dev.wordprint.manifest.http;

import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses a proxy by the variables that curl reads, or else by Java's own settings. */
final class Proxies extends ProxySelector {
  private static final int USUAL_PORT = 1080;
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final String NUMERIC =
      "(" + OCTET + "\\.){3}" + OCTET + "|\\p{XDigit}*:[\\p{XDigit}:.]+";

  /**
   * The way to a host.
   *
   * @param login for the proxy, as in {@link Address}
   * @param name what messages call the proxy, or empty if there is none
   */
  record Route(Proxy proxy, String login, String name) {
    static final Route DIRECT = new Route(Proxy.NO_PROXY, "", "");
  }

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  Route of(Address address) {
    Route route = isExempt(address) ? Route.DIRECT : configured(address);
    // Names under localhost are this machine (RFC 6761), but not every system knows that. A server
    // must accept a request in the form that a proxy gets (RFC 9112, section 3.2.2).
    return route.equals(Route.DIRECT)
            && !address.isSecure()
            && address.host().endsWith(".localhost")
        ? new Route(at(Proxy.Type.HTTP, "localhost", address.portInUse()), "", "")
        : route;
  }

  private Route configured(Address address) {
    String own = address.scheme() + "_proxy";
    String name = variable(own).isEmpty() ? "all_proxy" : own;
    String value = variable(name);
    if (value.isEmpty()) {
      List<Proxy> java = getDefault() == null ? List.of() : getDefault().select(address.uri());
      return java.isEmpty() || java.get(0).type() == Proxy.Type.DIRECT
          ? Route.DIRECT
          : new Route(java.get(0), "", "the proxy in Java's settings");
    }
    Address proxy =
        Address.parse(value.contains("://") ? value : "http://" + value)
            .filter(
                found ->
                    found.scheme().equals("http")
                        || (found.scheme().matches("socks5h?") && found.login().isEmpty()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + " is neither http://[USER:PASSWORD@]HOST:PORT nor socks5://HOST:PORT,"
                            + " the kinds of proxy that Java speaks; change or unset it"));
    return new Route(
        at(
            proxy.scheme().equals("http") ? Proxy.Type.HTTP : Proxy.Type.SOCKS,
            proxy.host(),
            proxy.port() < 0 ? USUAL_PORT : proxy.port()),
        proxy.login(),
        "the proxy in " + name);
  }

  private static Proxy at(Proxy.Type type, String host, int port) {
    return new Proxy(type, InetSocketAddress.createUnresolved(host, port));
  }

  @Override
  public List<Proxy> select(URI address) {
    return List.of(of(Address.parse(address.toString()).orElseThrow()).proxy());
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException cause) {}

  private boolean isExempt(Address address) {
    String host = bare(address.host());
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(pattern -> bare(pattern.replaceFirst(":" + address.portInUse() + "$", "")))
        .anyMatch(
            pattern ->
                pattern.equals("*")
                    || (host.matches(NUMERIC)
                        ? isInRange(host, pattern.split("/", -1))
                        : ("." + host).endsWith("." + pattern)));
  }

  private static String bare(String name) {
    return name.replaceAll("^\\*?\\.|\\.$|[\\[\\]]", "");
  }

  /** The range is an address, and perhaps how many of its bits count. */
  private static boolean isInRange(String host, String[] range) {
    if (!range[0].matches(NUMERIC) || (range.length > 1 && !range[1].matches("\\d{1,3}"))) {
      return false;
    }
    try {
      byte[] own = numeric(host);
      byte[] base = numeric(range[0]);
      int free = range.length > 1 ? 8 * own.length - Integer.parseInt(range[1]) : 0;
      return own.length == base.length
          && new BigInteger(1, own).xor(new BigInteger(1, base)).bitLength() <= free;
    } catch (UnknownHostException noNumber) {
      return false;
    }
  }

  /** In brackets, what is no IPv6 address is refused and not looked up. */
  private static byte[] numeric(String text) throws UnknownHostException {
    return InetAddress.getByName(text.contains(":") ? "[" + text + "]" : text).getAddress();
  }

  /** Like curl it passes over HTTP_PROXY, which under CGI comes from a request's header. */
  private String variable(String name) {
    String value = environment.getOrDefault(name, "").strip();
    return !value.isEmpty() || name.equals("http_proxy")
        ? value
        : environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip();
  }
}
