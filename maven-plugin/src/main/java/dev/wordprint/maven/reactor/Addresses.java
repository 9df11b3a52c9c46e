package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** The addresses of repositories. */
public final class Addresses {
  private Addresses() {}

  /** Returns an address for the log, without the credentials that it may hold. */
  public static String shown(String url) {
    return url.replaceFirst("://.*@", "://").replaceFirst("/*([?].*)?$", "");
  }

  /** Returns one text for the usual spellings of a repository's address. */
  public static String canonical(String url) {
    try {
      URI address = new URI(url.replace(" ", "%20")).normalize();
      String host = requireNonNullElse(address.getAuthority(), "").replaceFirst(".*@", "");
      String path = requireNonNullElse(address.getPath(), address.getSchemeSpecificPart());
      if ("file".equalsIgnoreCase(address.getScheme())) {
        return new File((host.equals("localhost") ? "" : host) + path).getCanonicalPath();
      }
      return (address.getScheme() + "://" + host)
              .toLowerCase(Locale.ROOT)
              .replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2")
          + path.replaceFirst("/+$", "");
    } catch (IOException | URISyntaxException e) {
      return url;
    }
  }
}
