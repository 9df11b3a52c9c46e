package dev.wordprint.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;

/**
 * File names as UTF-8. Outside a UTF-8 locale the JVM decodes them wrongly or not at all, and a CID
 * must never rest on such a name.
 */
public final class FileNames {
  private static final String REMEDY = "run under a UTF-8 locale, such as LC_ALL=C.UTF-8";

  private FileNames() {}

  /** Returns the path that a user's text names. */
  public static Path resolve(Path directory, String name) throws IOException {
    try {
      return directory.resolve(name);
    } catch (InvalidPathException e) {
      throw new FileSystemException(
          name,
          null,
          "cannot be a file name here; " + (Spelling.isAscii(name) ? e.getReason() : REMEDY));
    }
  }

  /** Returns a path without `.` and `..`, for naming and comparing. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Returns the true name of a path's last element. */
  public static String nameOf(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    if (isFaithful(name)) {
      return name;
    }
    // A path keeps its raw bytes, and its URI shows them whatever the locale.
    String[] segments = path.toUri().getRawPath().split("/", 0);
    String escaped = segments[segments.length - 1];
    if (!Spelling.isAscii(escaped)) {
      return name;
    }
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
          path.toString(), null, "has a name that is not UTF-8 (" + escaped + "); rename it");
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
    String target = Files.readSymbolicLink(link).toString();
    if (!isFaithful(target)) {
      throw new FileSystemException(
          link.toString(), null, "is a link whose target cannot be read as UTF-8; " + REMEDY);
    }
    return target.getBytes(UTF_8);
  }

  private static boolean isFaithful(String name) {
    // Windows has names in UTF-16, so nothing is decoded there.
    return Spelling.isAscii(name)
        || File.separatorChar == '\\'
        || (name.indexOf(0xFFFD) < 0
            && "UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding")));
  }
}
