package dev.wordprint.manifest.fetch;

import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.unixfs.DagLinks;
import dev.wordprint.unixfs.DagLinks.Child;
import dev.wordprint.unixfs.DagNode;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a node's links, while helpers get the next ones. What they have got is held only
 * softly, since it can be read again from its CAR or the spool.
 */
final class Ahead {
  /** A CAR's blocks are got ahead only to hash them on other cores, which pays for large ones. */
  private static final int LOCAL = 4;

  private static final int LARGE = 64 << 10;

  /** A link, whose node may be on its way. */
  final class Coming {
    final Child child;
    private @Nullable FutureTask<SoftReference<DagNode>> task;

    private Coming(Child child) {
      this.child = child;
    }

    DagNode node() throws IOException {
      DagNode node = null;
      if (task != null) {
        task.run();
        SoftReference<DagNode> held = CheckedBlocks.await(task);
        node = held.get();
        held.clear();
      }
      return node != null ? node : blocks.node(child.cid(), feed);
    }
  }

  private final CheckedBlocks blocks;
  private final Feed feed;
  private final DagLinks links;
  private final Iterator<Child> unseen;
  private final Predicate<Child> isNeeded;
  private final Deque<Coming> coming = new ArrayDeque<>();

  /** The predicate is asked of each link in turn whether it is worth getting ahead. */
  Ahead(CheckedBlocks blocks, Feed feed, DagLinks links, Predicate<Child> isNeeded) {
    this.blocks = blocks;
    this.feed = feed;
    this.links = links;
    this.isNeeded = isNeeded;
    unseen = links.iterator();
  }

  /** Returns the memory that it holds on to. */
  int bytes() {
    return links.bytes();
  }

  @Nullable Coming next() {
    boolean remote = blocks.areRemote();
    int distance = feed.isOpen() ? 1 : remote ? 2 * Http.AT_ONCE : LOCAL;
    while (coming.size() < distance && unseen.hasNext()) {
      Coming link = new Coming(unseen.next());
      if (isNeeded.test(link.child) && distance > 1 && (remote || link.child.size() >= LARGE)) {
        link.task = new FutureTask<>(() -> new SoftReference<>(explore(link.child, remote)));
        blocks.soon(link.task);
      }
      coming.add(link);
    }
    return coming.poll();
  }

  /** Without a CAR, each folder would cost a round trip, so its entries are asked for as well. */
  private DagNode explore(Child child, boolean remote) throws IOException {
    DagNode node = blocks.node(child.cid(), feed);
    if (remote && node.kind() == DagNode.Kind.DIRECTORY) {
      Iterator<Child> entries = node.links().iterator();
      for (int i = 0; i < 2 * Http.AT_ONCE && entries.hasNext(); i++) {
        Child entry = entries.next();
        blocks.soon(
            new FutureTask<>(() -> blocks.isAskedFor(entry.cid()) ? null : explore(entry, true)));
      }
    }
    return node;
  }
}
