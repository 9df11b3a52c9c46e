package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Gets each block from the first source that has it right. Thread-safe. */
public final class CheckedBlocks implements AutoCloseable {
  /** How many blocks are on their way at once. */
  static final int AHEAD = 4;

  private static final byte[] EMPTY_DIRECTORY = {0x0a, 2, 8, 1};

  private final List<BlockSource> sources;
  private final Consumer<String> warnings;
  private final ExecutorService helpers =
      Executors.newFixedThreadPool(
          AHEAD,
          work -> {
            Thread thread = new Thread(work, "words-fetching");
            thread.setDaemon(true);
            return thread;
          });

  public CheckedBlocks(List<? extends BlockSource> sources, Consumer<String> warnings) {
    this.sources = new ArrayList<>(sources);
    this.warnings = warnings;
  }

  /** Tells whether a CID is that of an empty directory, which takes no source. */
  public static boolean isEmptyDirectory(Cid cid) {
    return cid.codec() == CidHeader.DAG_PB
        && cid.multihashCode() == CidHeader.SHA2_256
        && Multihashes.matches(cid, ByteBuffer.wrap(EMPTY_DIRECTORY));
  }

  /** Returns a block as a node; a raw one is a file without children. */
  DagNode node(Cid cid) throws IOException {
    Multihashes.requireKnown(cid);
    ByteBuffer block =
        cid.multihashCode() == CidHeader.IDENTITY
            ? ByteBuffer.wrap(cid.digest())
            : isEmptyDirectory(cid) ? ByteBuffer.wrap(EMPTY_DIRECTORY) : block(cid);
    try {
      return cid.codec() == CidHeader.RAW
          ? new DagNode(DagNode.Kind.FILE, List.of(), block, -1, 0)
          : DagNode.parse(block);
    } catch (BadInputException e) {
      throw malformed(cid, String.valueOf(e.getMessage()));
    }
  }

  static BadInputException malformed(Cid cid, String cause) {
    return new BadInputException(
        "block " + cid + " cannot be unpacked: " + cause + "; ask its publisher");
  }

  Future<DagNode> later(Cid cid) {
    return helpers.submit(() -> node(cid));
  }

  static DagNode await(Future<DagNode> node) throws IOException {
    try {
      return node.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("fetching was interrupted; run it again");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  private ByteBuffer block(Cid cid) throws IOException {
    Attempts attempts = new Attempts("block " + cid);
    for (BlockSource source : inOrder()) {
      try {
        ByteBuffer block = source.block(cid);
        if (block == null) {
          attempts.lacks(source.name(), "it is not there");
        } else if (Multihashes.matches(cid, block)) {
          attempts.succeeded(warnings);
          return block;
        } else {
          throw new MismatchException("what it gives has another hash");
        }
      } catch (IOException | BadInputException e) {
        attempts.failed(source.name(), e);
        askLast(source);
      }
    }
    throw attempts.failure();
  }

  private synchronized List<BlockSource> inOrder() {
    return List.copyOf(sources);
  }

  /** A source that is down would otherwise cost its time-outs for every block. */
  private synchronized void askLast(BlockSource source) {
    sources.remove(source);
    sources.add(source);
  }
}
