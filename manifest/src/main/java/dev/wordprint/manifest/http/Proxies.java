package dev.wordprint.manifest.http;

import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy by the variables that curl reads, or else by Java's own settings. */
final class Proxies extends ProxySelector {
  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Returns the proxy that a variable names for an address, or null. */
  @Nullable URI of(URI address) {
    String scheme = address.getScheme().toLowerCase(Locale.ROOT);
    String name = variable(scheme + "_proxy").isEmpty() ? "all_proxy" : scheme + "_proxy";
    String value = variable(name);
    if (value.isEmpty() || isExempt(address)) {
      return null;
    }
    URI proxy = Http.address(value.contains("://") ? value : "http://" + value).orElse(null);
    if (proxy == null || !proxy.getScheme().equalsIgnoreCase("http")) {
      throw new BadInputException(
          name
              + " is not http://HOST:PORT, the one kind of proxy that Java's client speaks; change"
              + " or unset it");
    }
    return proxy;
  }

  @Override
  public List<Proxy> select(URI address) {
    URI proxy = of(address);
    if (proxy != null) {
      return List.of(
          new Proxy(
              Proxy.Type.HTTP,
              InetSocketAddress.createUnresolved(
                  proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
    }
    return isExempt(address) || getDefault() == null
        ? List.of(Proxy.NO_PROXY)
        : getDefault().select(address);
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException cause) {}

  private boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(pattern -> "." + pattern.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            end ->
                end.equals(".*")
                    || host.endsWith(end)
                    || (host + ":" + address.getPort()).endsWith(end));
  }

  private String variable(String name) {
    // Under CGI, a request's header sets HTTP_PROXY.
    String capitals =
        name.equals("http_proxy") && environment.containsKey("REQUEST_METHOD")
            ? name
            : name.toUpperCase(Locale.ROOT);
    return environment.getOrDefault(name, environment.getOrDefault(capitals, "")).strip();
  }
}
