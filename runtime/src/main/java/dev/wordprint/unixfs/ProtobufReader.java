package dev.wordprint.unixfs;

import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a Protocol Buffers message, one after another. */
final class ProtobufReader {
  // Wire types.
  private static final int VARINT = 0;
  private static final int FIXED64 = 1;
  private static final int BYTES = 2;
  private static final int FIXED32 = 5;

  private final ByteBuffer in;
  private int field;
  private int type;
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
    type = (int) key & 7;
    switch (type) {
      case VARINT -> number = varint();
      case FIXED64 -> take(Long.BYTES);
      case BYTES -> bytes = take(varint());
      case FIXED32 -> number = take(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).getInt();
      default -> throw new BadInputException("a field has an unknown wire type");
    }
    return true;
  }

  int field() {
    return field;
  }

  /** Returns the bytes after this field. */
  int remaining() {
    return in.remaining();
  }

  long number() {
    return numberOf(VARINT);
  }

  long fixed32() {
    return numberOf(FIXED32);
  }

  /** Reads a repeated number, which may come singly or packed. */
  void numbers(LongConsumer each) {
    if (bytes == null) {
      each.accept(number());
      return;
    }
    for (ProtobufReader packed = new ProtobufReader(bytes); packed.remaining() > 0; ) {
      each.accept(packed.varint());
    }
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

  private long numberOf(int wanted) {
    if (type != wanted) {
      throw new BadInputException("field " + field + " has the wrong type");
    }
    return number;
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
