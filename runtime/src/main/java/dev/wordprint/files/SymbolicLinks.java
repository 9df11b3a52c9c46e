package dev.wordprint.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Makes links with exactly the target that a CID covers. Java drops a slash at the end of a path,
 * or after another.
 */
public final class SymbolicLinks {
  private SymbolicLinks() {}

  /** Tells whether it could make the link. If not, it leaves nothing. */
  public static boolean create(Path link, String target) throws IOException {
    if (FileNames.hasBytes(link) && target.matches("(?s)//.*|.*//|.*///.*")) {
      withLn(link, target);
    } else {
      try {
        Files.createSymbolicLink(link, asPath(link, target));
      } catch (FileAlreadyExistsException byAnotherProcess) {
        return leadsTo(link, target);
      }
    }
    if (!leadsTo(link, target) && Files.isSymbolicLink(link)) {
      Files.delete(link);
    }
    return leadsTo(link, target);
  }

  public static boolean leadsTo(Path link, String target) throws IOException {
    return Files.isSymbolicLink(link)
        && Arrays.equals(FileNames.linkTarget(link), target.getBytes(UTF_8));
  }

  /** A name that comes from a URI keeps one slash at its end. */
  private static Path asPath(Path link, String target) throws IOException {
    Path path = link.getFileSystem().getPath("");
    if (!FileNames.hasBytes(link) || !(target.endsWith("/") || target.contains("//"))) {
      return FileNames.resolve(path, target);
    }
    path = target.startsWith("/") ? path.resolve("/") : path;
    String[] parts = target.split("/", -1);
    for (int i = 0; i < parts.length; i++) {
      if (!parts[i].isEmpty()) {
        boolean hasSlash = i + 1 < parts.length && parts[i + 1].isEmpty();
        path = path.resolve(FileNames.ofBytes(parts[i] + (hasSlash ? "/" : "")));
      }
    }
    return path;
  }

  /** No path in Java holds more slashes in a row than that. */
  private static void withLn(Path link, String target) throws InterruptedIOException {
    try {
      new ProcessBuilder("ln", "-s", "--", target, link.toAbsolutePath().toString())
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException noLn) {
      return;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("making a link was interrupted; run it again");
    }
  }
}
