package dev.wordprint.manifest.fetch;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.wordprint.files.ChannelStream;
import dev.wordprint.manifest.Fetcher;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file that grows at its end. It is made by the first write, so that a fetch that is
 * killed leaves only what the next can use. For one thread, but any may read what is written.
 */
final class Partial extends OutputStream {
  private static final Fetcher.Listener NOBODY = message -> {};

  private final Path path;
  private final boolean isScratch;
  private Fetcher.Listener listener;
  private @Nullable Claim claim;
  private @Nullable FileChannel channel;
  private long size;
  private boolean isWorthKeeping = true;
  private boolean isNamed;

  private Partial(Path path, boolean isScratch, Fetcher.Listener listener) {
    this.path = path;
    this.isScratch = isScratch;
    this.listener = listener;
  }

  /** Opens one that outlasts the fetch, with what an earlier fetch has left in it. */
  static Partial lasting(Path path, Fetcher.Listener listener) throws IOException {
    Partial partial = new Partial(path, false, listener);
    partial.claim = Claim.existing(path);
    if (partial.claim != null) {
      partial.channel = partial.claim.channel;
      partial.size = partial.channel.size();
      listener.present(partial.size);
    }
    return partial;
  }

  /** Returns one that is gone when the process is, however that ends. */
  static Partial scratch(Path path) {
    return new Partial(path, true, NOBODY);
  }

  long size() {
    return size;
  }

  FileChannel channel() throws IOException {
    if (channel == null) {
      channel = Unwritable.in(folder(), this::create);
    }
    return channel;
  }

  InputStream read(long from) {
    return channel == null ? InputStream.nullInputStream() : new ChannelStream(channel, from);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      FileChannel file = channel();
      ByteBuffer piece =
          ByteBuffer.wrap(bytes, offset + done, Math.min(length - done, ChannelStream.PIECE));
      int count = Unwritable.in(folder(), () -> file.write(piece, size));
      done += count;
      size += count;
      listener.received(count);
    }
  }

  /** Drops all bytes from an offset on. */
  void truncate(long end) throws IOException {
    if (end < size) {
      FileChannel file = channel();
      Unwritable.in(folder(), () -> file.truncate(end));
      listener.present(end - size);
      size = end;
    }
  }

  /** Gives the file its name, and tells whether that was still free. */
  boolean moveTo(Path target) throws IOException {
    channel();
    isNamed = Unwritable.in(folder(), () -> requireNonNull(claim).moveTo(target));
    return isNamed;
  }

  /** Takes the file out of the progress, now and from now on. */
  void withdraw() {
    listener.present(-size);
    listener = NOBODY;
  }

  /** Has the file deleted when it is closed. */
  void discard() {
    isWorthKeeping = false;
  }

  @Override
  public void close() throws IOException {
    if (!isNamed) {
      withdraw();
    }
    try {
      if (claim != null && !isNamed && !(isWorthKeeping && size > 0 && claim.path.equals(path))) {
        claim.delete();
      }
    } finally {
      Closeable file = claim != null ? claim : channel;
      if (file != null) {
        file.close();
      }
    }
  }

  private FileChannel create() throws IOException {
    Path unknown =
        path.resolveSibling(
            path.getFileName() + "-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    if (isScratch) {
      return FileChannel.open(unknown, READ, WRITE, CREATE_NEW, DELETE_ON_CLOSE);
    }
    claim = Claim.create(path, unknown);
    return claim.channel;
  }

  private Path folder() {
    return requireNonNull(path.getParent());
  }
}
