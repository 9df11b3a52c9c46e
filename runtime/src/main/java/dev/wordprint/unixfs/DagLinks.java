package dev.wordprint.unixfs;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;
import java.util.Iterator;

/**
 * The links of a dag-pb node. They stay in the form that they have in the block, since as objects
 * they would take many times its size.
 */
public final class DagLinks implements Iterable<DagLinks.Child> {
  static final DagLinks NONE = new DagLinks(ByteBuffer.allocate(0), new long[0]);

  /**
   * A link.
   *
   * @param name in UTF-8
   * @param size the bytes of content in a part of a file, else 0
   * @param dagSize what it claims for all the blocks below, which is only a hint
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Child(byte[] name, Cid cid, long size, long dagSize) {}

  private final ByteBuffer fields;
  private final long[] sizes;

  DagLinks(ByteBuffer fields, long[] sizes) {
    this.fields = fields;
    this.sizes = sizes;
  }

  public boolean isEmpty() {
    return !fields.hasRemaining();
  }

  /** Returns the bytes that they take in their block. */
  public int bytes() {
    return fields.remaining();
  }

  /** Returns what they claim for all the blocks below, or 0. */
  public long dagSize() {
    long total = 0;
    for (Child child : this) {
      total = Math.min(total + Math.min(child.dagSize(), 1L << 60), 1L << 60);
    }
    return total;
  }

  @Override
  public Iterator<Child> iterator() {
    ProtobufReader links = new ProtobufReader(fields);
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return links.remaining() > 0;
      }

      @Override
      public Child next() {
        links.next();
        return child(links.bytes(), index < sizes.length ? sizes[index++] : 0);
      }
    };
  }

  private static Child child(ByteBuffer message, long size) {
    ProtobufReader link = new ProtobufReader(message);
    Cid cid = null;
    byte[] name = {};
    long dagSize = 0;
    for (int last = 0; link.next(); last = link.field()) {
      if (link.field() <= last) {
        throw new BadInputException("a link has its fields out of order, or one twice");
      }
      switch (link.field()) {
        case Node.LINK_CID -> cid = Cid.fromBytes(link.array());
        case Node.LINK_NAME -> name = link.array();
        case Node.LINK_SIZE -> dagSize = Math.max(0, link.number());
        default -> throw new BadInputException("a link has a field that dag-pb does not");
      }
    }
    if (cid == null) {
      throw new BadInputException("a link has no CID");
    }
    return new Child(name, cid, size, dagSize);
  }
}
