package dev.wordprint.manifest.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What manifests and checksum files, and their signatures, are usually called. */
public final class ListingNames {
  /** What the signature of a file adds to its name. */
  public static final List<String> SIGNATURES =
      List.of(
          ".asc",
          ".sig",
          ".gpg",
          ".pgp",
          ".sign",
          ".signature",
          ".minisig",
          ".p7s",
          ".sigstore",
          ".sigstore.json");

  private static final Pattern SIDE_FILE =
      Pattern.compile("(?is)(.+)\\.sha(256|512)(sum)?(\\.txt)?(\\.asc)?");
  private static final Pattern LIST =
      Pattern.compile("(?is).*(\\.words|(sha\\d*|check)sums?(\\.txt)?)(\\.asc)?");
  private static final Pattern WEAK = Pattern.compile("(?is).+\\.(md5|sha1)|.*md5sums?(\\.txt)?");

  private ListingNames() {}

  /** Returns the last part of a path, on any system. */
  public static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Tells whether a path is one that manifests or checksum files go by. */
  public static boolean isListing(String path) {
    return LIST.matcher(plain(path)).matches() || !subjectOf(path).isEmpty();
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

  private static String plain(String path) {
    return EntryNames.unnumbered(fileName(path));
  }
}
