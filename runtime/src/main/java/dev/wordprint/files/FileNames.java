package dev.wordprint.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.wordlists.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;

/**
 * File names as their bytes in UTF-8. A CID must never rest on the JVM's text for a name: outside a
 * UTF-8 locale that is garbled, and on macOS before JDK 20 it is turned into NFC. A path keeps the
 * bytes themselves, and its URI shows them.
 */
public final class FileNames {
  private static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");
  private static final boolean IS_UTF8 =
      "UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding"));

  private FileNames() {}

  /** Returns the path of a name, with slashes, from a manifest or a DAG. */
  public static Path resolve(Path directory, String name) throws IOException {
    try {
      if (Spelling.isAscii(name) || !hasBytes(directory) || (IS_UTF8 && !IS_MAC)) {
        return directory.resolve(name);
      }
      Path path = name.startsWith("/") ? directory.resolve("/") : directory;
      for (String part : name.split("/", 0)) {
        path = Spelling.isAscii(part) ? path.resolve(part) : path.resolve(ofBytes(part));
      }
      return path;
    } catch (IllegalArgumentException e) {
      String reason =
          e instanceof InvalidPathException invalid ? invalid.getReason() : e.getMessage();
      throw new FileSystemException(
          name, null, "cannot be a file name here (" + reason + "); check the name");
    }
  }

  /** Returns what a directory holds, in any order. */
  public static List<Path> list(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return entries;
  }

  /** Returns the names in a directory as {@link #anyNameOf} has them, in any order. */
  public static List<String> namesIn(Path directory) throws IOException {
    // The old API makes no path of each name, but has only the JVM's text, and gives no reasons.
    String text = directory.toAbsolutePath().toString();
    String[] all =
        hasBytes(directory) && isFaithful(directory, text) ? new File(text).list() : null;
    if (all != null && isFaithful(directory, String.join("", all))) {
      return Arrays.asList(all);
    }
    return list(directory).stream().map(FileNames::anyNameOf).toList();
  }

  /** Returns a path without `.` and `..`, for naming and comparing. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Returns the true name of a path's last element. */
  public static String nameOf(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    if (isFaithful(path, name)) {
      return name;
    }
    String[] segments = path.toUri().getRawPath().split("/", 0);
    return decoded(segments[segments.length - 1], path, "has a name");
  }

  /** Returns the true name, or the JVM's text for one that is not UTF-8. */
  public static String anyNameOf(Path path) {
    try {
      return nameOf(path);
    } catch (IOException notUtf8) {
      return String.valueOf(path.getFileName());
    }
  }

  /** Returns the path of a file from a directory above it, joined by slashes. */
  public static String relative(Path directory, Path file) throws IOException {
    Deque<String> names = new ArrayDeque<>();
    for (Path at = file; at != null && !at.equals(directory); at = at.getParent()) {
      names.addFirst(nameOf(at));
    }
    return String.join("/", names);
  }

  /** Returns where a symbolic link points, in UTF-8. */
  public static byte[] linkTarget(Path link) throws IOException {
    Path target = Files.readSymbolicLink(link);
    String text = target.toString();
    if (isFaithful(link, text)) {
      return text.getBytes(UTF_8);
    }
    // The URI starts with a slash, and ends in one if there is such a directory.
    String escaped = link.resolve("/").resolve(target).toUri().getRawPath();
    int end = escaped.length() - (escaped.endsWith("/") && !text.endsWith("/") ? 1 : 0);
    return decoded(
            escaped.substring(target.isAbsolute() ? 0 : 1, end), link, "is a link with a target")
        .getBytes(UTF_8);
  }

  /** Tells whether Kubo leaves an entry out: by its dot or, on Windows, by its hidden attribute. */
  public static boolean isHidden(Path entry) throws IOException {
    return String.valueOf(entry.getFileName()).startsWith(".")
        || (entry.getFileSystem().getSeparator().equals("\\")
            && Files.readAttributes(entry, DosFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .isHidden());
  }

  /** Tells whether the JVM's text for a path may have lost something to the locale. */
  static boolean isGarbled(String text) {
    return File.separatorChar == '/' && text.indexOf(0xFFFD) >= 0;
  }

  private static boolean isFaithful(Path path, String text) {
    // NFC turns a few other characters into ASCII, such as the Kelvin sign.
    return !hasBytes(path)
        || (!IS_MAC && (Spelling.isAscii(text) || (IS_UTF8 && !isGarbled(text))));
  }

  /** Windows, and file systems inside the JVM, have names as text. */
  static boolean hasBytes(Path path) {
    return File.separatorChar == '/' && path.getFileSystem().equals(FileSystems.getDefault());
  }

  static Path ofBytes(String name) {
    String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
    return requireNonNull(Path.of(URI.create("file:///" + escaped)).getFileName());
  }

  private static String decoded(String escaped, Path path, String subject) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(escaped.length());
    int at = 0;
    while (at < escaped.length()) {
      boolean percent = escaped.charAt(at) == '%';
      bytes.put(
          (byte) (percent ? HexFormat.fromHexDigits(escaped, at + 1, at + 3) : escaped.charAt(at)));
      at += percent ? 3 : 1;
    }
    try {
      return UTF_8.newDecoder().decode(bytes.flip()).toString();
    } catch (CharacterCodingException e) {
      throw new FileSystemException(
          path.toString(), null, subject + " that is not UTF-8 (" + escaped + "); rename it");
    }
  }
}
