package dev.wordprint.unixfs;

import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;

/** The UnixFS message of a node, as it was read. */
final class UnixFsData {
  private static final int MTIME = 8;
  private static final int SECONDS = 1;
  private static final int NANOSECONDS = 2;

  long type = -1;
  ByteBuffer data = ByteBuffer.allocate(0);
  long fileSize;
  long hashType;
  long fanout;

  /** The sizes of a file's parts. Any past the number of links are only counted. */
  final long[] blockSizes;

  int parts;

  UnixFsData(ByteBuffer bytes, int links) {
    blockSizes = new long[links];
    ProtobufReader message = new ProtobufReader(bytes);
    while (message.next()) {
      switch (message.field()) {
        case Node.TYPE -> type = message.number();
        case Node.DATA -> data = message.bytes();
        case Node.FILE_SIZE -> fileSize = message.number();
        case Node.BLOCK_SIZE -> message.numbers(this::addPart);
        case Node.HASH_TYPE -> hashType = message.number();
        case Node.FANOUT -> fanout = message.number();
        case MTIME -> requireTime(new ProtobufReader(message.bytes()));
        default -> {} // Modes are not restored.
      }
    }
  }

  private void addPart(long size) {
    if (parts < blockSizes.length) {
      blockSizes[parts] = size;
    }
    parts++;
  }

  private static void requireTime(ProtobufReader time) {
    boolean hasSeconds = false;
    while (time.next()) {
      hasSeconds |= time.field() == SECONDS;
      if (time.field() == NANOSECONDS && (time.fixed32() < 1 || time.fixed32() > 999_999_999)) {
        throw new BadInputException("its time has nanoseconds out of range");
      }
    }
    if (!hasSeconds) {
      throw new BadInputException("its time has no seconds");
    }
  }
}
