package dev.wordprint.unixfs;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;

/** Writes the fields of a Protocol Buffers message. */
final class Protobuf {
  private byte[] bytes = new byte[64];
  private int size;

  Protobuf number(int field, long value) {
    return varint(field << 3).varint(value);
  }

  Protobuf bytes(int field, byte[] value) {
    return opening(field, value.length).raw(value, value.length);
  }

  Protobuf message(int field, Protobuf value) {
    return opening(field, value.size).raw(value.bytes, value.size);
  }

  /** Writes what comes before a field's bytes. */
  Protobuf opening(int field, int length) {
    return varint(field << 3 | 2).varint(length);
  }

  Protobuf append(Protobuf fields) {
    return raw(fields.bytes, fields.size);
  }

  int size() {
    return size;
  }

  ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  void update(MessageDigest digest) {
    digest.update(bytes, 0, size);
  }

  private Protobuf varint(long value) {
    reserve(10);
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  private Protobuf raw(byte[] value, int length) {
    reserve(length);
    System.arraycopy(value, 0, bytes, size, length);
    size += length;
    return this;
  }

  private void reserve(int count) {
    if (count > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * size));
    }
  }
}
