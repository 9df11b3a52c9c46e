package dev.wordprint.unixfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The balanced tree over a file's chunks, with every leaf at one depth, built as they arrive. */
public final class FileTree {
  private final TreeLayout layout;
  private final Blocks blocks;

  /** For each height, the nodes that have no parent yet. */
  private final List<List<Link>> levels = new ArrayList<>();

  public FileTree(TreeLayout layout, Blocks blocks) {
    this.layout = layout;
    this.blocks = blocks;
  }

  public void addLeaves(List<Link> leaves) throws IOException {
    for (Link leaf : leaves) {
      add(0, leaf);
    }
  }

  public Link root() throws IOException {
    int height = 0;
    while (height < levels.size() - 1 || levels.get(height).size() > 1) {
      close(height++);
    }
    return levels.get(height).get(0);
  }

  private void add(int height, Link link) throws IOException {
    if (height == levels.size()) {
      levels.add(new ArrayList<>());
    }
    if (levels.get(height).size() == layout.width()) {
      close(height);
    }
    levels.get(height).add(link);
  }

  private void close(int height) throws IOException {
    Node node = new Node();
    Protobuf sizes = new Protobuf();
    long total = 0;
    for (Link child : levels.get(height)) {
      node.link(new byte[0], child);
      sizes.number(Node.BLOCK_SIZE, child.fileSize());
      total += child.fileSize();
    }
    levels.get(height).clear();
    node.data(
        new Protobuf().number(Node.TYPE, Node.FILE).number(Node.FILE_SIZE, total).append(sizes));
    add(height + 1, node.seal(layout, total, blocks));
  }
}
