package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.hashing.Importer;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Turns a CID into its file, directory or link. */
public final class Unpacker {
  private static final int MAX_DEPTH = 128;

  private final CheckedBlocks blocks;
  private final Destination destination;
  private final Budget budget;
  private final DagReader dag;

  public Unpacker(CheckedBlocks blocks, Destination destination, Budget budget) {
    this.blocks = blocks;
    this.destination = destination;
    this.budget = budget;
    dag = new DagReader(blocks, budget);
  }

  /** Stages a file of at most so many bytes, or returns null if the CID is of something else. */
  public @Nullable Path stage(Cid cid, long most, LongConsumer size) throws IOException {
    DagNode node = blocks.node(cid);
    if (node.kind() != DagNode.Kind.FILE) {
      return null;
    }
    size.accept(Math.max(node.fileSize(), node.data().remaining()));
    return destination.stage(most, out -> dag.write(cid, node, out));
  }

  /**
   * Writes a directory, which must not hold anything else.
   *
   * @param hidden whether that goes for hidden entries too
   */
  public void directory(Cid cid, Path path, boolean hidden) throws IOException {
    DagNode node = blocks.node(cid);
    if (node.kind() == DagNode.Kind.FILE || node.kind() == DagNode.Kind.SYMLINK) {
      throw CheckedBlocks.malformed(cid, "it is no directory");
    }
    directory(cid, node, path, hidden, 1);
  }

  /** Writes whatever a CID stands for. */
  public void any(Cid cid, Path path) throws IOException {
    entry(cid, path, false, 0);
  }

  private void directory(Cid cid, DagNode node, Path path, boolean hidden, int depth)
      throws IOException {
    if (depth > MAX_DEPTH) {
      throw CheckedBlocks.malformed(
          cid, "it lies deeper than the limit of " + MAX_DEPTH + " folders");
    }
    Map<String, Cid> entries = dag.entries(cid, node);
    destination.makeFolder(path);
    for (String name : destination.names(path)) {
      if (!entries.containsKey(name) && (hidden || !name.startsWith("."))) {
        throw new Destination.Unwritable(
            path,
            "holds "
                + Printable.quote(name)
                + ", which does not belong there, and is kept; move it away, or name another"
                + " folder");
      }
    }
    for (Map.Entry<String, Cid> entry : entries.entrySet()) {
      entry(entry.getValue(), destination.child(path, entry.getKey()), hidden, depth);
    }
  }

  private void entry(Cid cid, Path path, boolean hidden, int depth) throws IOException {
    if (keeps(cid, path)) {
      return;
    }
    DagNode node = blocks.node(cid);
    switch (node.kind()) {
      case FILE -> {
        budget.requireRoom(node.fileSize());
        destination.stage(Long.MAX_VALUE, out -> dag.write(cid, node, out));
        destination.commit(path);
      }
      case SYMLINK -> {
        byte[] target = new byte[node.data().remaining()];
        node.data().duplicate().get(target);
        destination.link(path, DagReader.name(cid, target, 0));
      }
      case DIRECTORY, SHARD -> directory(cid, node, path, hidden, depth + 1);
    }
  }

  /**
   * Keeps a file that has the CID under some profile. One with other chunks has to be fetched to be
   * compared.
   */
  public boolean keeps(Cid cid, Path path) throws IOException {
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    for (Profile profile :
        cid.version() == 0
            ? List.of(Profile.UNIXFS_V0_2015)
            : List.of(Profile.UNIXFS_V1_2025, Profile.KUBO_CIDV1)) {
      if (new Importer(profile, false, 0, null).hash(path).cid().equals(cid)) {
        destination.keep(path);
        return true;
      }
    }
    return false;
  }
}
