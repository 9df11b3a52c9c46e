package dev.wordprint.maven.reactor;

/** The addresses of repositories. */
public final class Addresses {
  private Addresses() {}

  /** Returns an address for the log, without the credentials that it may hold. */
  public static String shown(String url) {
    return url.replaceFirst("://.*@", "://").replaceFirst("/*([?].*)?$", "");
  }
}
