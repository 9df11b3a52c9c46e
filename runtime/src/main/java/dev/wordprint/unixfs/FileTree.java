package dev.wordprint.unixfs;

import java.util.ArrayList;
import java.util.List;

/** The balanced tree over a file's chunks, with every leaf at one depth, built as they arrive. */
final class FileTree {
  private final Shape shape;

  /** For each height, the nodes that have no parent yet. */
  private final List<List<Link>> levels = new ArrayList<>();

  FileTree(Shape shape) {
    this.shape = shape;
  }

  void addLeaves(List<Link> leaves) {
    for (Link leaf : leaves) {
      add(0, leaf);
    }
  }

  Link root() {
    int height = 0;
    while (height < levels.size() - 1 || levels.get(height).size() > 1) {
      close(height++);
    }
    return levels.get(height).get(0);
  }

  private void add(int height, Link link) {
    if (height == levels.size()) {
      levels.add(new ArrayList<>());
    }
    if (levels.get(height).size() == shape.width()) {
      close(height);
    }
    levels.get(height).add(link);
  }

  private void close(int height) {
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
    add(height + 1, node.seal(shape, total));
  }
}
