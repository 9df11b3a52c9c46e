package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.unixfs.DagLinks.Child;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives a directory's entries one after another, sharded or not. A name in a shard must lie in the
 * bucket of its hash, so no name comes twice, and no list of them all is needed to know that.
 */
final class DagDirectory {
  /** Shards are removed when they become empty, and empty ones could be repeated without end. */
  private static final int MAX_EMPTY_SHARDS = 1024;

  /** An entry, whose node may be on its way. */
  record Entry(String name, Ahead.Coming link) {}

  /** A node, with the buckets that lead to it. */
  private record Level(Cid cid, Ahead links, String buckets) {}

  private final CheckedBlocks blocks;
  private final Feed feed;
  private final Predicate<String> isNeeded;
  private final int fanout;

  /** In a shard, each name starts with its bucket in hex. A bucket alone is another shard. */
  private final int digits;

  private final Deque<Level> levels = new ArrayDeque<>();
  private int emptyShards;

  /** The predicate tells which entries are worth getting ahead. */
  DagDirectory(Cid cid, DagNode node, CheckedBlocks blocks, Feed feed, Predicate<String> isNeeded) {
    this.blocks = blocks;
    this.feed = feed;
    this.isNeeded = isNeeded;
    fanout = node.fanout();
    digits = node.kind() == DagNode.Kind.SHARD ? Directory.bucketDigits(fanout) : 0;
    enter(cid, node, "");
  }

  /** Returns the memory that it holds on to. */
  long bytes() {
    return levels.stream().mapToLong(level -> level.links().bytes()).sum();
  }

  @Nullable Entry next() throws IOException {
    while (!levels.isEmpty()) {
      Level level = levels.element();
      Ahead.Coming link = level.links().next();
      if (link == null) {
        levels.pop();
      } else if (isShard(link.child)) {
        enterShard(link.child.cid(), link.node(), level.buckets() + bucket(link.child));
      } else {
        byte[] name = name(link.child);
        if (digits > 0
            && !Directory.buckets(name, fanout).startsWith(level.buckets() + bucket(link.child))) {
          throw CheckedBlocks.malformed(level.cid(), "it has a name in the wrong bucket");
        }
        return new Entry(text(level.cid(), name), link);
      }
    }
    return null;
  }

  static String text(Cid cid, byte[] name) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
    } catch (CharacterCodingException e) {
      throw CheckedBlocks.malformed(cid, "it has a name or a target that is not UTF-8");
    }
  }

  private void enterShard(Cid cid, DagNode node, String buckets) {
    emptyShards += node.links().isEmpty() ? 1 : 0;
    if (node.fanout() != fanout
        || emptyShards > MAX_EMPTY_SHARDS
        || buckets.length() >= Directory.buckets(new byte[0], fanout).length()) {
      throw CheckedBlocks.malformed(cid, "it is no valid shard of a directory");
    }
    enter(cid, node, buckets);
  }

  private void enter(Cid cid, DagNode node, String buckets) {
    Set<String> seen = new HashSet<>();
    for (Child child : node.links()) {
      String key = digits > 0 ? bucket(child) : text(cid, child.name());
      if (digits > 0
          && !(key.matches("[0-9A-F]{" + digits + "}") && Integer.parseInt(key, 16) < fanout)) {
        throw CheckedBlocks.malformed(cid, "it is no valid shard of a directory");
      }
      if (!seen.add(key)) {
        throw CheckedBlocks.malformed(
            cid,
            "it has the " + (digits > 0 ? "bucket " : "name ") + Printable.quote(key) + " twice");
      }
    }
    Predicate<Child> isWanted =
        child -> isShard(child) || isNeeded.test(new String(name(child), UTF_8));
    levels.push(new Level(cid, new Ahead(blocks, feed, node.links(), isWanted), buckets));
  }

  private boolean isShard(Child child) {
    return digits > 0 && child.name().length == digits;
  }

  private String bucket(Child child) {
    return new String(child.name(), 0, Math.min(digits, child.name().length), ISO_8859_1);
  }

  private byte[] name(Child child) {
    return Arrays.copyOfRange(child.name(), digits, child.name().length);
  }
}
