package dev.wordprint.manifest.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What manifests and checksum files, and their signatures, are usually called. */
public final class ListingNames {
  /** What a signature adds to its file's name, perhaps after a key's id; or its certificate. */
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(\\.\\p{XDigit}{8,40})?\\.(asc|sig|gpg|pgp|sign|signature|minisig|p7s|sigstore(\\.json)?|bundle|pem|cert)");

  private static final Pattern SIDE_FILE =
      Pattern.compile("(?is)(.+)\\.sha(256|512)(sum)?(\\.txt)?(\\.asc)?");
  private static final Pattern LIST =
      Pattern.compile("(?is).*(\\.words|(sha\\d*|check)sums?(\\.txt)?)(\\.asc)?");
  private static final Pattern WEAK = Pattern.compile("(?is).+\\.(md5|sha1)|.*md5sums?(\\.txt)?");

  private static final Pattern BLAKE =
      Pattern.compile("(?i)(b|blake)[23]b?sums?(\\.txt)?$|\\.(b|blake)[23]b?$");

  private ListingNames() {}

  /** Returns the last part of a path, on any system. */
  public static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Returns the rest of a path. */
  public static String folder(String path) {
    return path.substring(0, path.length() - fileName(path).length());
  }

  /** Tells whether a path is one that manifests or checksum files go by. */
  public static boolean isListing(String path) {
    return LIST.matcher(plain(path)).matches() || !subjectOf(path).isEmpty();
  }

  /** Tells whether a path is that of a listing's signature. */
  public static boolean isSignature(String path, String listing) {
    return path.startsWith(listing)
        && SIGNATURE.matcher(path.substring(listing.length())).matches();
  }

  /** Returns the hash that a list's name shows, if its sums would pass for SHA-2; else nothing. */
  static String otherHashOf(String path) {
    Matcher named = BLAKE.matcher(plain(path));
    return named.find() ? "BLAKE" + (named.group().contains("2") ? 2 : 3) : "";
  }

  /** Tells whether a path is one that lists of MD5 or SHA-1 go by. */
  public static boolean isOfWeakHash(String path) {
    return WEAK.matcher(plain(path)).matches();
  }

  /**
   * Returns the file that a side file such as {@code app.zip.sha256} is named after, or nothing.
   */
  public static String subjectOf(String path) {
    Matcher named = SIDE_FILE.matcher(fileName(path));
    boolean asItIs = named.matches() && !named.group(1).endsWith(")");
    named = asItIs ? named : SIDE_FILE.matcher(plain(path));
    return named.matches() ? named.group(1) : "";
  }

  /**
   * Tells whether a path is like {@code app.words.sha256sum}, which lists a manifest's files rather
   * than the manifest.
   */
  public static boolean isFormOfManifest(String path) {
    return plain(path).endsWith(".words.sha256sum");
  }

  private static String plain(String path) {
    return EntryNames.unnumbered(fileName(path));
  }
}
