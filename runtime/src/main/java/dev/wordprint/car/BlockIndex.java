package dev.wordprint.car;

import dev.wordprint.wordlists.checks.Fingerprint;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Maps CIDs to numbers above zero, in about fifty bytes each. It keeps 128 bits of each CID's hash.
 */
final class BlockIndex {
  private static final int SLOT = 3;

  /** Keeps a file from choosing CIDs that fall into one run of slots. */
  private final long seed = ThreadLocalRandom.current().nextLong() | 1;

  private final MessageDigest sha256 = Fingerprint.sha256();
  private long[] slots = new long[SLOT << 8];
  private int size;

  synchronized int size() {
    return size;
  }

  /** Returns the number, or 0. */
  synchronized long get(byte[] cid) {
    ByteBuffer key = ByteBuffer.wrap(sha256.digest(cid));
    return slots[find(key.getLong(), key.getLong()) + 2];
  }

  /** Tells whether the CID is new. If not, it keeps its number. */
  synchronized boolean add(byte[] cid, long value) {
    ByteBuffer key = ByteBuffer.wrap(sha256.digest(cid));
    if (!put(key.getLong(), key.getLong(), value)) {
      return false;
    }
    if (++size * 4L > slots.length / SLOT * 3L) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int at = 0; at < old.length; at += SLOT) {
        if (old[at + 2] != 0) {
          put(old[at], old[at + 1], old[at + 2]);
        }
      }
    }
    return true;
  }

  private boolean put(long high, long low, long value) {
    int at = find(high, low);
    if (slots[at + 2] != 0) {
      return false;
    }
    slots[at] = high;
    slots[at + 1] = low;
    slots[at + 2] = value;
    return true;
  }

  private int find(long high, long low) {
    int at = (int) (((high * seed) >>> 33) % (slots.length / SLOT)) * SLOT;
    while (slots[at + 2] != 0 && (slots[at] != high || slots[at + 1] != low)) {
      at = (at + SLOT) % slots.length;
    }
    return at;
  }
}
