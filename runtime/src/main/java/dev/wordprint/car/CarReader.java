package dev.wordprint.car;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.wordlists.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds blocks in a CAR of version 1 or 2, in any order. It does not check them. Thread-safe. */
public final class CarReader implements Closeable {
  /** The largest block that IPFS nodes exchange. */
  public static final int MAX_BLOCK = 2 << 20;

  /** How much of a file tells whether it is a CAR. */
  public static final int HEAD = 64 << 10;

  private static final int MAX_BLOCKS = 1 << 24;
  private static final int VERSION_2_FIELDS = 40;

  private final FileChannel file;
  private final BlockIndex offsets = new BlockIndex();
  private String damage = "";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Section(byte[] cid, long start, long end) {}

  /** Lists the blocks, or throws BadInputException with why the file is no CAR. */
  public CarReader(Path path) throws IOException {
    file = FileChannel.open(path);
    try {
      scan(0, file.size(), true);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Tells whether a file that starts so is a CAR. */
  public static boolean isOne(byte[] head) {
    return version(ByteBuffer.wrap(head)) > 0;
  }

  /** Returns why the file could not be read to its end, or an empty string. */
  public String damage() {
    return damage;
  }

  /** Returns what the file holds under a CID of either version, or null. */
  public @Nullable ByteBuffer block(Cid cid) throws IOException {
    long offset = offsets.get(cid.toVersion1().toBytes());
    if (offset == 0) {
      return null;
    }
    Section section = section(offset, Long.MAX_VALUE);
    return read(section.start(), (int) (section.end() - section.start()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static long version(ByteBuffer head) {
    long length = CarHeader.varint(head);
    if (length <= 0 || length > head.remaining()) {
      return -1;
    }
    ByteBuffer header = head.slice().limit((int) length);
    head.position(head.position() + (int) length);
    return CarHeader.version(header);
  }

  private void scan(long start, long end, boolean outermost) throws IOException {
    ByteBuffer head = read(start, (int) Math.min(HEAD, end - start));
    long version = version(head);
    if (version == 2 && outermost && head.remaining() >= VERSION_2_FIELDS) {
      // After 16 bytes of flags come the offset and the size of a CARv1. Its index is not trusted.
      long offset = head.order(ByteOrder.LITTLE_ENDIAN).getLong(head.position() + 16);
      long size = head.getLong(head.position() + 24);
      if (offset < 0 || offset > end || size < 0) {
        throw new BadInputException("its CARv2 header points outside the file; fetch it again");
      }
      scan(offset, offset + Math.min(size, end - offset), false);
    } else if (version == 1) {
      index(start + head.position(), end);
    } else {
      throw new BadInputException(
          version > 2
              ? "it is a CAR of version "
                  + version
                  + ", and only 1 and 2 are known; use a newer Wordprint"
              : "it does not start as a CAR does; check the file");
    }
  }

  /** The blocks before a damaged place are still of use. */
  private void index(long start, long end) throws IOException {
    long at = start;
    try {
      while (at < end) {
        if (offsets.size() == MAX_BLOCKS) {
          throw new BadInputException("it passes the limit of " + MAX_BLOCKS + " blocks");
        }
        Section section = section(at, end);
        offsets.add(Cid.fromBytes(section.cid()).toVersion1().toBytes(), at);
        at = section.end();
      }
    } catch (BadInputException e) {
      damage = "it is unreadable from byte " + at + ": " + e.getMessage();
    }
  }

  private Section section(long at, long end) throws IOException {
    ByteBuffer head = read(at, 64);
    long length = CarHeader.varint(head);
    long start = at + head.position();
    if (length <= 0 || length > end - start) {
      throw new BadInputException(length == 0 ? "a section is empty" : "it is cut inside a block");
    }
    byte[] opening = new byte[head.remaining()];
    head.duplicate().get(opening);
    int cidLength = CidHeader.read(opening).length();
    if (length < cidLength || length - cidLength > MAX_BLOCK) {
      throw new BadInputException(
          length < cidLength
              ? "a section is shorter than its CID"
              : "a block passes the limit of 2 MiB");
    }
    byte[] cid = new byte[cidLength];
    ByteBuffer.wrap(cid)
        .put(
            cidLength <= head.remaining()
                ? head.limit(head.position() + cidLength)
                : read(start, cidLength));
    return new Section(cid, start + cidLength, start + length);
  }

  private ByteBuffer read(long at, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    int count = 0;
    while (count >= 0 && bytes.hasRemaining()) {
      count = file.read(bytes, at + bytes.position());
    }
    return bytes.flip();
  }
}
