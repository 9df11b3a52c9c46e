package dev.wordprint.unixfs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A directory's node, or its HAMT shards if one node would be too large. */
public final class Directory {
  private static final int FANOUT = 256;
  static final int MURMUR3_X64_64 = 0x22;

  /** An entry, with its name in UTF-8. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Child(byte[] name, Link link) {}

  private record Hashed(long hash, Child child) {}

  private Directory() {}

  /** Returns the node of a symbolic link, whose target is in UTF-8. */
  public static Link symlink(TreeLayout layout, byte[] target, Blocks blocks) throws IOException {
    return new Node()
        .data(new Protobuf().number(Node.TYPE, Node.SYMLINK).bytes(Node.DATA, target))
        .seal(layout, 0, blocks);
  }

  /**
   * Returns the buckets on the way to a name in a sharded directory, as the names of its links
   * start with them, for as many levels as the hash lasts.
   */
  public static String buckets(byte[] name, int fanout) {
    long hash = Murmur3.hash64(name);
    int bits = Integer.numberOfTrailingZeros(fanout);
    StringBuilder buckets = new StringBuilder();
    for (int used = 0; used + bits <= Long.SIZE; used += bits) {
      buckets.append(
          HexFormat.of()
              .withUpperCase()
              .toHexDigits((hash << used) >>> -bits, bucketDigits(fanout)));
    }
    return buckets.toString();
  }

  /** Returns the length of one bucket's name. */
  public static int bucketDigits(int fanout) {
    return Integer.toHexString(fanout - 1).length();
  }

  /** The path is for error messages. */
  public static Link seal(TreeLayout layout, String path, List<Child> children, Blocks blocks)
      throws IOException {
    long linksBytes = 0;
    for (Child child : children) {
      linksBytes += child.name().length + child.link().cid().length;
    }
    // Names and CIDs alone are the older profiles' estimate, and less than the whole block.
    if (linksBytes <= TreeLayout.SHARD_THRESHOLD) {
      Node node = new Node();
      children.stream()
          .sorted((a, b) -> Arrays.compareUnsigned(a.name(), b.name()))
          .forEachOrdered(child -> node.link(child.name(), child.link()));
      node.data(new Protobuf().number(Node.TYPE, Node.DIRECTORY));
      if (!layout.measuresWholeBlock() || node.size() <= TreeLayout.SHARD_THRESHOLD) {
        return node.seal(layout, 0, blocks);
      }
    }
    List<Hashed> hashed = new ArrayList<>();
    children.forEach(child -> hashed.add(new Hashed(Murmur3.hash64(child.name()), child)));
    hashed.sort((a, b) -> Long.compareUnsigned(a.hash(), b.hash()));
    return shard(layout, path, hashed, 0, blocks);
  }

  /** Each level spends one byte of the hash, by which the entries are sorted. */
  private static Link shard(
      TreeLayout layout, String path, List<Hashed> entries, int depth, Blocks blocks)
      throws IOException {
    if (depth == Long.BYTES) {
      throw new IOException(
          path
              + ": has two names with one HAMT hash, which IPFS cannot store; rename "
              + new String(entries.get(0).child().name(), UTF_8));
    }
    Node node = new Node();
    byte[] occupied = new byte[FANOUT / 8];
    int bucket = 0;
    for (int from = 0, to = 0; from < entries.size(); from = to) {
      bucket = bucket(entries.get(from), depth);
      while (to < entries.size() && bucket(entries.get(to), depth) == bucket) {
        to++;
      }
      occupied[occupied.length - 1 - bucket / 8] |= (byte) (1 << bucket % 8);
      byte[] prefix = HexFormat.of().withUpperCase().toHexDigits((byte) bucket).getBytes(US_ASCII);
      if (to - from > 1) {
        node.link(prefix, shard(layout, path, entries.subList(from, to), depth + 1, blocks));
      } else {
        Child child = entries.get(from).child();
        node.link(
            ByteBuffer.allocate(2 + child.name().length).put(prefix).put(child.name()).array(),
            child.link());
      }
    }
    // The bit field is a big-endian number without leading zero bytes.
    byte[] bits = Arrays.copyOfRange(occupied, occupied.length - 1 - bucket / 8, occupied.length);
    Protobuf data = new Protobuf().number(Node.TYPE, Node.SHARD).bytes(Node.DATA, bits);
    return node.data(data.number(Node.HASH_TYPE, MURMUR3_X64_64).number(Node.FANOUT, FANOUT))
        .seal(layout, 0, blocks);
  }

  private static int bucket(Hashed entry, int depth) {
    return (int) (entry.hash() >>> (56 - 8 * depth)) & 0xFF;
  }
}
