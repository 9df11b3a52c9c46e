package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.unixfs.DagLinks;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Gets each block from the first source that has it right, and asks a gateway once. Thread-safe.
 */
final class CheckedBlocks implements AutoCloseable {
  private static final byte[] EMPTY_DIRECTORY = {0x0a, 2, 8, 1};
  private static final int MAX_WAITING = 1024;

  /** A gateway's CAR, which may still bring the blocks below its root. */
  static final class Feed {
    static final Feed NONE = new Feed(false);

    private volatile boolean isOpen;

    private Feed(boolean isOpen) {
      this.isOpen = isOpen;
    }

    boolean isOpen() {
      return isOpen;
    }
  }

  private final Ranking<BlockSource> sources;
  private final Spool spool;

  /** The blocks that are being asked for, and those that no source has. */
  private final Map<Cid, Future<ByteBuffer>> asked = new ConcurrentHashMap<>();

  private final Map<Cid, Feed> feeds = new ConcurrentHashMap<>();
  private final ExecutorService streams = Executors.newCachedThreadPool(Crew::daemon);
  private final ExecutorService helpers =
      new ThreadPoolExecutor(
          Crew.SIZE,
          Crew.SIZE,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(MAX_WAITING),
          Crew::daemon,
          new ThreadPoolExecutor.DiscardPolicy());

  CheckedBlocks(List<? extends BlockSource> sources, Spool spool, Consumer<String> warnings) {
    this.sources = new Ranking<>(sources, warnings);
    this.spool = spool;
  }

  /** Tells whether a CID is that of an empty directory, which takes no source. */
  static boolean isEmptyDirectory(Cid cid) {
    return cid.codec() == CidHeader.DAG_PB
        && cid.multihashCode() == CidHeader.SHA2_256
        && Multihashes.matches(cid, ByteBuffer.wrap(EMPTY_DIRECTORY));
  }

  static Hopeless malformed(Cid cid, String cause) {
    return new Hopeless("block " + cid + " cannot be unpacked: " + cause + "; ask its publisher");
  }

  DagNode node(Cid cid, Feed feed) throws IOException {
    Multihashes.requireKnown(cid);
    ByteBuffer block =
        cid.multihashCode() == CidHeader.IDENTITY
            ? ByteBuffer.wrap(cid.digest())
            : isEmptyDirectory(cid) ? ByteBuffer.wrap(EMPTY_DIRECTORY) : block(cid, feed);
    try {
      return cid.codec() == CidHeader.RAW ? DagNode.raw(block) : DagNode.parse(block);
    } catch (BadInputException e) {
      throw malformed(cid, String.valueOf(e.getMessage()));
    }
  }

  /** Tells whether the blocks come from a gateway just now. */
  boolean areRemote() {
    return sources.inOrder().stream().findFirst().orElse(null) instanceof Gateway;
  }

  /** Tells whether a block has come from a gateway, or is on its way. */
  boolean isAskedFor(Cid cid) {
    return asked.containsKey(cid) || spool.has(cid);
  }

  /** Has a helper do what would otherwise be done later. With too much to do, it never is. */
  void soon(Runnable work) {
    helpers.execute(work);
  }

  /**
   * Returns the feed for all that lies below a node: the one that it came in, or else a new one if
   * the gateway has CARs and none of that has been asked for.
   */
  Feed feed(Cid cid, DagNode node, Feed above) {
    if (above.isOpen()
        || node.links().isEmpty()
        || !(sources.inOrder().stream().findFirst().orElse(null) instanceof Gateway gateway)
        || !gateway.mayStream()) {
      return above;
    }
    Feed feed = new Feed(true);
    Feed earlier = feeds.putIfAbsent(cid, feed);
    if (earlier != null) {
      return earlier;
    }
    DagLinks.Child first = node.links().iterator().next();
    if (isAskedFor(first.cid())) {
      end(cid, feed);
    } else {
      // The sizes in links are only hints, but a CAR that ends early costs no more than speed.
      long claimed = Math.min(Math.max(node.size(), node.links().dagSize()), 1L << 60);
      long most = claimed == 0 ? Long.MAX_VALUE : 4 * claimed + (8 << 20);
      streams.execute(
          () -> {
            try {
              gateway.stream(cid, most);
            } finally {
              end(cid, feed);
            }
          });
    }
    return feed;
  }

  /** Returns what a task has come to. */
  static <T> T await(Future<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      throw Failure.interrupted();
    } catch (ExecutionException e) {
      throw Crew.rethrown(e.getCause());
    }
  }

  @Override
  public void close() {
    streams.shutdownNow();
    Crew.stop(helpers);
    Crew.stop(streams);
  }

  private void end(Cid root, Feed feed) {
    feed.isOpen = false;
    feeds.remove(root);
    spool.wake();
  }

  private ByteBuffer block(Cid cid, Feed feed) throws IOException {
    if (spool.await(cid, feed::isOpen)) {
      return spool.block(cid);
    }
    FutureTask<ByteBuffer> own =
        new FutureTask<>(() -> spool.has(cid) ? spool.block(cid) : ask(cid));
    Future<ByteBuffer> earlier = asked.putIfAbsent(cid, own);
    if (earlier != null) {
      return await(earlier).duplicate();
    }
    own.run();
    ByteBuffer block = await(own).duplicate();
    asked.remove(cid);
    return block;
  }

  /** The source that has one block is the likeliest to have the next. */
  private ByteBuffer ask(Cid cid) throws IOException {
    return sources.first(
        "block " + cid,
        (source, attempts) -> {
          ByteBuffer block = attempts.ask(source.name(), () -> source.block(cid));
          if (block != null) {
            sources.putFirst(source);
          }
          return block;
        });
  }
}
