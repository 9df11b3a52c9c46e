package dev.wordprint.hashing;

import dev.wordprint.files.BulkStream;
import dev.wordprint.files.FileErrors;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** A regular file that is being read, and must stay as it was found. */
final class OpenFile implements Closeable {
  private final Path path;
  private final BasicFileAttributes before;
  private final FileChannel channel;

  OpenFile(Path path, BasicFileAttributes before) throws IOException {
    if (!before.isRegularFile()) {
      throw new FileSystemException(
          path.toString(),
          null,
          (before.isDirectory()
                  ? "is a directory"
                  : "is a pipe, socket or device, which has no fixed content")
              + "; give a regular file");
    }
    this.path = path;
    this.before = before;
    channel = FileChannel.open(path);
  }

  long size() {
    return before.size();
  }

  /** Reads from an offset towards an end, into the buffer from its start; returns how much. */
  int read(ByteBuffer buffer, long at, long end) throws IOException {
    // Asking for one byte past the end shows a file that holds more than its size says.
    long asked = end == size() ? end + 1 : end;
    int count;
    try {
      count =
          Math.max(
              0,
              channel.read(
                  buffer.clear().limit((int) Math.min(buffer.capacity(), asked - at)), at));
    } catch (IOException e) {
      Workers.requireRunning(); // An interrupt closes the channel.
      throw FileErrors.naming(path, e);
    }
    if (at + count > end || (count == 0 && at < end)) {
      throw changed();
    }
    return count;
  }

  /** Returns the content as a stream. */
  InputStream stream() {
    return new BulkStream() {
      private long at;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
          return 0;
        }
        int count = OpenFile.this.read(ByteBuffer.wrap(into, offset, length).slice(), at, size());
        at += count;
        return count == 0 ? -1 : count;
      }
    };
  }

  /** Throws if the file is no longer the one that was found. */
  void requireUnchanged() throws IOException {
    BasicFileAttributes after = Files.readAttributes(path, BasicFileAttributes.class);
    if (after.size() != size()
        || !after.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(after.fileKey(), before.fileKey())) {
      throw changed();
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private IOException changed() {
    return new FileSystemException(
        path.toString(),
        null,
        "changed while it was being hashed; run again once nothing writes to it");
  }
}
