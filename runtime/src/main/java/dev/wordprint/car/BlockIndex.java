package dev.wordprint.car;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Maps keys to numbers from 1 to 2^48 - 1, in at most 32 bytes each. It tells keys apart by 90 bits
 * of a salted hash, and keeps them in many tables so that growing takes little more. Thread-safe.
 */
public final class BlockIndex {
  private static final int TABLES = 1024;
  private static final long NUMBER = (1L << 48) - 1;
  private static final long[] EMPTY = {0, 0};

  /** Keeps a file from choosing keys that collide. */
  private final byte[] salt = new byte[16];

  private final MessageDigest sha256 = Fingerprint.sha256();

  /** A slot is 64 bits of the hash, then 16 more above the number. */
  private final long[][] tables = new long[TABLES][];

  private final int[] sizes = new int[TABLES];
  private long room = Runtime.getRuntime().maxMemory() / 2;

  /** The index would take more than half of the heap. */
  public static final class Full extends BadInputException {
    private static final long serialVersionUID = 1L;

    Full() {
      super("there are more blocks than Java's memory can list; give it more, as with -Xmx2g");
    }
  }

  public BlockIndex() {
    ThreadLocalRandom.current().nextBytes(salt);
    Arrays.fill(tables, EMPTY);
  }

  /** Returns the key of a block, whatever version and codec its CID is labelled with. */
  public static byte[] hashOf(Cid cid) {
    byte[] bytes = cid.toBytes();
    CidHeader header = CidHeader.read(bytes);
    int length = bytes.length - header.digestStart();
    return ByteBuffer.allocate(Long.BYTES + length)
        .putLong(header.multihash())
        .put(bytes, header.digestStart(), length)
        .array();
  }

  /** Returns the number, or 0. */
  public synchronized long get(byte[] key) {
    ByteBuffer hash = hash(key);
    long[] table = tables[hash.getChar() % TABLES];
    return table[find(table, hash.getLong(), hash.getLong()) + 1] & NUMBER;
  }

  /** Tells whether the key is new. If not, it keeps its number. */
  public synchronized boolean add(byte[] key, long number) {
    ByteBuffer hash = hash(key);
    int which = hash.getChar() % TABLES;
    if ((sizes[which] + 1) * 8L > tables[which].length * 3L) {
      tables[which] = grown(tables[which]);
    }
    boolean isNew = put(tables[which], hash.getLong(), (hash.getLong() & ~NUMBER) | number);
    sizes[which] += isNew ? 1 : 0;
    return isNew;
  }

  private ByteBuffer hash(byte[] key) {
    sha256.update(salt);
    return ByteBuffer.wrap(sha256.digest(key));
  }

  private long[] grown(long[] old) {
    int more = old.length / 4 * 2 + 4;
    room -= (long) more * Long.BYTES;
    if (room < 0) {
      throw new Full();
    }
    long[] table = new long[old.length + more];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        put(table, old[at], old[at + 1]);
      }
    }
    return table;
  }

  private static boolean put(long[] table, long first, long second) {
    int at = find(table, first, second);
    if (table[at + 1] != 0) {
      return false;
    }
    table[at] = first;
    table[at + 1] = second;
    return true;
  }

  private static int find(long[] table, long first, long second) {
    int at = 2 * Math.floorMod(first, table.length / 2);
    while (table[at + 1] != 0
        && (table[at] != first || ((table[at + 1] ^ second) & ~NUMBER) != 0)) {
      at = (at + 2) % table.length;
    }
    return at;
  }
}
