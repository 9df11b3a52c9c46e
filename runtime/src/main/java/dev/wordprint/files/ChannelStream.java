package dev.wordprint.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads an open file from an offset. It neither moves the channel nor closes it. */
public final class ChannelStream extends BulkStream {
  /** The JDK copies through a buffer of the size that is asked for, and keeps one per thread. */
  public static final int PIECE = 256 << 10;

  private final FileChannel file;
  private long position;

  public ChannelStream(FileChannel file, long position) {
    this.file = file;
    this.position = position;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = file.read(ByteBuffer.wrap(into, offset, Math.min(length, PIECE)), position);
    position += Math.max(0, count);
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = Math.max(0, Math.min(count, file.size() - position));
    position += skipped;
    return skipped;
  }
}
