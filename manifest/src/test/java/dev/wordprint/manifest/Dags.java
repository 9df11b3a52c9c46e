package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds blocks and CARs field by field, also such as no importer would write. */
final class Dags {
  static final byte[] DIRECTORY = number(1, 1);
  static final byte[] FILE = number(1, 2);

  final Map<Cid, byte[]> blocks = new LinkedHashMap<>();

  Cid raw(byte[] content) {
    return add("0155", content);
  }

  /** Takes the links, and then the fields of the UnixFS message. */
  Cid node(byte[] links, byte[]... unixfs) {
    return add("0170", join(links, field(1, join(unixfs))));
  }

  Cid add(String label, byte[] block) {
    Cid cid = Cid.fromBytes(join(hex(label + "1220"), Fingerprint.sha256().digest(block)));
    blocks.put(cid, block);
    return cid;
  }

  /** Returns a CAR of all the blocks, whose header names one root so many times. */
  byte[] car(int roots) {
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    header.writeBytes(hex("a265726f6f74739a" + HexFormat.of().toHexDigits(roots)));
    for (int i = 0; i < roots; i++) {
      header.writeBytes(hex("d82a58250001551220" + "00".repeat(32)));
    }
    header.writeBytes(hex("6776657273696f6e01"));
    ByteArrayOutputStream car = new ByteArrayOutputStream();
    car.writeBytes(sized(header.toByteArray()));
    blocks.forEach((cid, block) -> car.writeBytes(sized(join(cid.toBytes(), block))));
    return car.toByteArray();
  }

  static byte[] link(String name, Cid child) {
    return field(2, join(field(1, child.toBytes()), field(2, name.getBytes(UTF_8))));
  }

  static byte[] field(int number, byte[] value) {
    return join(varint(number << 3 | 2), sized(value));
  }

  static byte[] number(int field, long value) {
    return join(varint(field << 3), varint(value));
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] sized(byte[] bytes) {
    return join(varint(bytes.length), bytes);
  }

  private static byte[] varint(long value) {
    return value >>> 7 == 0
        ? new byte[] {(byte) value}
        : join(new byte[] {(byte) (value | 0x80)}, varint(value >>> 7));
  }
}
