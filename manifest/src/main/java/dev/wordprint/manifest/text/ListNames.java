package dev.wordprint.manifest.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one table of the names that make a file a list. None is a name that a shell or a server would
 * run, such as {@code sha256sum} or {@code checksums.php}.
 */
public final class ListNames {
  /** What a side file adds to the name of the file that it is of. */
  private static final List<String> SIDE_ENDINGS =
      List.of(
          ".sha256",
          ".sha512",
          ".sha256sum",
          ".sha512sum",
          ".sha2",
          ".hash",
          ".digests",
          ".dgst",
          ".md5",
          ".sha1",
          ".b2",
          ".b3",
          ".blake2",
          ".blake2b",
          ".blake3");

  /**
   * How the name of any other list ends, perhaps after a project's name and before {@code .txt}.
   */
  private static final String LIST =
      "(?s).+\\.words|checksum\\.sha\\d+-[\\w-]+(\\.\\d[\\w-]*)*|(.+[-_."
          + " ])?(checksums?|sha(256|512)|shasums(256|512)?"
          + "|(sha(2-)?\\d*|md5|b[23]|blake[23]b?)sums(?:256|512)?|(sha\\d*|md5|b[23])sum(?=\\.txt)"
          + "|(sha\\d*|check)sums?[-_][\\w.-]*(?=\\.txt))(\\.txt|\\.csv)?";

  /** In lower case, some of those are programs. */
  private static final String PROGRAM = "(?s)(.*[-_])?(checksum|sha256|sha512)";

  /** What a signature adds to its file's name, perhaps after a key's id; or its certificate. */
  private static final String SIGNATURE =
      "(\\.\\p{XDigit}{8,40})?\\.(asc|sig|gpg|pgp|sign|signature|minisig|p7s|sigstore(\\.json)?|bundle|pem|cert)";

  private static final Pattern LISTS = Pattern.compile(LIST);

  private ListNames() {}

  /** Returns the last part of a path, on any system. */
  public static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Tells whether a path is a list's by its name. macOS leaves a ._NAME beside what it copies. */
  public static boolean isList(String path) {
    String plain = plain(path);
    String name = plain.toLowerCase(Locale.ROOT);
    // Most names of a large folder never reach the pattern.
    boolean mayMatch = name.endsWith(".words") || name.contains("sum") || name.contains("sha");
    return !name.startsWith("._")
        && (sideEnding(name) > 0
            || (mayMatch && LISTS.matcher(name).matches() && !plain.matches(PROGRAM)));
  }

  /** Tells whether a list's name is one that no download of a release would have. */
  public static boolean isMain(String path) {
    String name = plain(path);
    return name.endsWith(".words") || name.equals("SHA256SUMS") || name.equals("SHA512SUMS");
  }

  /** Tells whether a list's name may as well be that of a signature without the list's text. */
  public static boolean mayBeSignature(String path) {
    String name = EntryNames.unnumbered(fileName(path));
    return withoutSigned(name).length() < name.length();
  }

  /** Tells whether a path is that of a list's signature. */
  public static boolean isSignature(String path, String list) {
    return path.startsWith(list) && path.substring(list.length()).matches(SIGNATURE);
  }

  /** Returns the hash that a list's name shows, if its sums would pass for SHA-2; else nothing. */
  static String otherHashOf(String path) {
    Matcher named =
        Pattern.compile("(?i)(b|blake)[23]b?sums?(\\.txt)?$|\\.(b|blake)[23]b?$")
            .matcher(plain(path));
    return named.find() ? "BLAKE" + (named.group().contains("2") ? 2 : 3) : "";
  }

  /**
   * Returns the file that a side file such as {@code app.zip.sha256} is named after. The form
   * {@code app.words.sha256sum} lists a manifest's files, and so is none.
   */
  public static Optional<String> subjectOf(String path) {
    String name = plain(path);
    int end = sideEnding(name.toLowerCase(Locale.ROOT));
    return end <= 0 || end > name.length() || name.endsWith(".words.sha256sum")
        ? Optional.empty()
        : Optional.of(name.substring(0, end));
  }

  /** Returns where a side file's ending starts, or -1. */
  private static int sideEnding(String name) {
    int end = name.endsWith(".txt") ? name.length() - ".txt".length() : name.length();
    int dot = name.lastIndexOf('.', end - 1);
    return dot > 0 && SIDE_ENDINGS.contains(name.substring(dot, end)) ? dot : -1;
  }

  /** Returns a file's name without a browser's number, or the ending of a clear signature. */
  private static String plain(String path) {
    return withoutSigned(EntryNames.unnumbered(fileName(path)));
  }

  private static String withoutSigned(String name) {
    int dot = name.length() - ".asc".length();
    return name.regionMatches(true, dot, ".asc", 0, 4)
            || name.regionMatches(true, dot, ".sig", 0, 4)
        ? name.substring(0, dot)
        : name;
  }
}
