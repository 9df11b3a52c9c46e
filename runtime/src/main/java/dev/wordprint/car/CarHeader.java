package dev.wordprint.car;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wordprint.wordlists.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** The DAG-CBOR map that opens a CAR, and the varints that frame its parts. */
final class CarHeader {
  /** How many bytes {@link #opens} needs. */
  static final int OPENING = 32;

  private static final int MAX_NESTING = 16;

  // CBOR's major types.
  private static final int NUMBER = 0;
  private static final int BYTES = 2;
  private static final int TEXT = 3;
  private static final int ARRAY = 4;
  private static final int MAP = 5;
  private static final int TAG = 6;

  private CarHeader() {}

  /** Returns {@code {"roots": [root], "version": 1}} after its length. */
  static ByteBuffer of(byte[] root) {
    ByteBuffer map = ByteBuffer.allocate(64 + root.length).put((byte) 0);
    map.put((byte) (MAP << 5 | 2)).put((byte) (TEXT << 5 | 5)).put("roots".getBytes(US_ASCII));
    // A link is tag 42 on the bytes of the CID after a zero.
    map.put((byte) (ARRAY << 5 | 1)).put((byte) (TAG << 5 | 24)).put((byte) 42);
    map.put((byte) (BYTES << 5 | 24)).put((byte) (root.length + 1)).put((byte) 0).put(root);
    map.put((byte) (TEXT << 5 | 7)).put("version".getBytes(US_ASCII)).put((byte) 1);
    return map.put(0, (byte) (map.position() - 1)).flip();
  }

  /** Tells whether bytes start as a CAR does: a length, then a map with roots or a version. */
  static boolean opens(ByteBuffer head) {
    try {
      return varint(head) > 0
          && expect(head, MAP) > 0
          && US_ASCII.decode(take(head, expect(head, TEXT))).toString().matches("roots|version");
    } catch (BufferUnderflowException | BadInputException noCbor) {
      return false;
    }
  }

  /**
   * Returns the version that a header names, or -1 if the bytes are no header. The roots prove
   * nothing.
   */
  static long version(ByteBuffer header) {
    try {
      long version = -1;
      for (long pairs = expect(header, MAP); pairs > 0; pairs--) {
        boolean isVersion = take(header, expect(header, TEXT)).equals(US_ASCII.encode("version"));
        if (isVersion) {
          version = expect(header, NUMBER);
        } else {
          skip(header, 0);
        }
      }
      return header.hasRemaining() ? -1 : version;
    } catch (BufferUnderflowException | BadInputException noCbor) {
      return -1;
    }
  }

  /** Returns the varint, or -1 if it is cut or longer than 63 bits. */
  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < 63 && in.hasRemaining(); shift += 7) {
      byte b = in.get();
      value |= (b & 0x7FL) << shift;
      if (b >= 0) {
        return value;
      }
    }
    return -1;
  }

  private static void skip(ByteBuffer in, int depth) {
    int type = (in.duplicate().get() & 0xFF) >> 5;
    long count = expect(in, depth < MAX_NESTING ? type : -1);
    if (type == BYTES || type == TEXT) {
      take(in, count);
    }
    for (long items = type == ARRAY ? count : type == MAP ? 2 * count : type == TAG ? 1 : 0;
        items > 0;
        items--) {
      skip(in, depth + 1);
    }
  }

  private static long expect(ByteBuffer in, int type) {
    int first = in.get() & 0xFF;
    int small = first & 31;
    if (first >> 5 != type || small > 27) {
      throw new BadInputException("another type");
    }
    long value = small < 24 ? small : 0;
    for (int bytes = small < 24 ? 0 : 1 << (small - 24); bytes > 0; bytes--) {
      value = value << 8 | (in.get() & 0xFF);
    }
    return value;
  }

  private static ByteBuffer take(ByteBuffer in, long length) {
    if (length < 0 || length > in.remaining()) {
      throw new BadInputException("cut");
    }
    ByteBuffer part = in.slice().limit((int) length);
    in.position(in.position() + (int) length);
    return part;
  }
}
