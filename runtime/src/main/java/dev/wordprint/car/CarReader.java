package dev.wordprint.car;

import dev.wordprint.Cid;
import dev.wordprint.files.ChannelStream;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Finds blocks in a CAR, in any order. It does not check them. Thread-safe. */
public final class CarReader {
  /** The largest block that IPFS nodes exchange. */
  public static final int MAX_BLOCK = 2 << 20;

  /** How much of a file tells whether it is a CAR. */
  public static final int HEAD = 64 << 10;

  private final FileChannel file;
  private final BlockIndex offsets = new BlockIndex();
  private String damage = "";

  /**
   * Lists the blocks, or throws BadInputException with why the file is no CAR. The blocks before a
   * damaged place are still of use. The caller closes the file.
   */
  public CarReader(FileChannel file) throws IOException {
    this.file = file;
    CarStream blocks = CarStream.open(new ChannelStream(file, 0));
    long at = blocks.nextOffset();
    try {
      for (Cid cid = blocks.next(); cid != null; cid = blocks.next()) {
        blocks.skipBlock();
        offsets.add(BlockIndex.hashOf(cid), at);
        at = blocks.nextOffset();
      }
    } catch (BlockIndex.Full e) {
      throw e;
    } catch (BadInputException e) {
      damage = "it is unreadable from byte " + at + ": " + e.getMessage();
    }
  }

  /** Tells whether a file that starts so is a CAR. */
  public static boolean isOne(byte[] head) {
    ByteBuffer rest = ByteBuffer.wrap(head);
    long length = CarHeader.varint(rest);
    // A header with many roots is longer than the head.
    return CarHeader.opens(ByteBuffer.wrap(head))
        && (length > rest.remaining()
            ? head.length >= HEAD
            : CarHeader.version(rest.slice().limit((int) length)) > 0);
  }

  /** Returns why the file could not be read to its end, or an empty string. */
  public String damage() {
    return damage;
  }

  /** Returns what the file holds under a CID's hash, or null. */
  public @Nullable ByteBuffer block(Cid cid) throws IOException {
    long offset = offsets.get(BlockIndex.hashOf(cid));
    if (offset == 0) {
      return null;
    }
    CarStream section = new CarStream(new ChannelStream(file, offset), 256);
    return section.next() == null ? null : section.block();
  }
}
