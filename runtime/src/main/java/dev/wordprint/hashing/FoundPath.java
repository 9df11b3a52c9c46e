package dev.wordprint.hashing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * A path that is to be hashed. If it is itself a link, that is followed.
 *
 * @param seen what the caller has found there, if it has looked; the file must still be that
 */
public record FoundPath(Path path, @Nullable BasicFileAttributes seen) {
  public static FoundPath of(Path path) {
    return new FoundPath(path, null);
  }

  BasicFileAttributes attributes() throws IOException {
    return seen != null ? seen : Files.readAttributes(path, BasicFileAttributes.class);
  }
}
