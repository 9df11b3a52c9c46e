package dev.wordprint.unixfs;

import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a Protocol Buffers message, one after another. */
final class ProtobufReader {
  private final ByteBuffer in;
  private int field;
  private long number;
  private @Nullable ByteBuffer bytes;

  ProtobufReader(ByteBuffer message) {
    in = message.duplicate();
  }

  /** Steps to the next field; returns false at the end. */
  boolean next() {
    if (!in.hasRemaining()) {
      return false;
    }
    long key = varint();
    field = (int) Math.min(key >>> 3, Integer.MAX_VALUE);
    bytes = null;
    switch ((int) key & 7) {
      case 0 -> number = varint();
      case 1 -> bytes = take(Long.BYTES);
      case 2 -> bytes = take(varint());
      case 5 -> bytes = take(Integer.BYTES);
      default -> throw new BadInputException("a field has an unknown wire type");
    }
    return true;
  }

  int field() {
    return field;
  }

  long number() {
    if (bytes != null) {
      throw new BadInputException("field " + field + " is no number");
    }
    return number;
  }

  ByteBuffer bytes() {
    if (bytes == null) {
      throw new BadInputException("field " + field + " is a number");
    }
    return bytes;
  }

  byte[] array() {
    byte[] copy = new byte[bytes().remaining()];
    bytes().duplicate().get(copy);
    return copy;
  }

  private ByteBuffer take(long length) {
    if (length < 0 || length > in.remaining()) {
      throw new BadInputException("it ends inside a field");
    }
    ByteBuffer part = in.slice().limit((int) length);
    in.position(in.position() + (int) length);
    return part;
  }

  private long varint() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && in.hasRemaining(); shift += 7) {
      byte b = in.get();
      value |= (b & 0x7FL) << shift;
      if (b >= 0) {
        return value;
      }
    }
    throw new BadInputException("a number is cut or too long");
  }
}
