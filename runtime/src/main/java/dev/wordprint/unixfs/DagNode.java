package dev.wordprint.unixfs;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A dag-pb block with a UnixFS message, as it was read.
 *
 * @param data a file's own bytes, a link's target or a shard's bit field
 * @param fileSize the size that a file claims, or -1
 * @param fanout a shard's number of buckets
 */
public record DagNode(
    Kind kind, List<Child> children, ByteBuffer data, long fileSize, long fanout) {
  /** What a node stands for. */
  public enum Kind {
    FILE,
    DIRECTORY,
    SHARD,
    SYMLINK
  }

  /** A link, with its name in UTF-8. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Child(byte[] name, Cid cid) {}

  /** Reads a block, or throws BadInputException with what is wrong with it. */
  public static DagNode parse(ByteBuffer block) {
    List<Child> children = new ArrayList<>();
    ByteBuffer message = null;
    ProtobufReader node = new ProtobufReader(block);
    while (node.next()) {
      if (node.field() == Node.NODE_LINK) {
        children.add(child(new ProtobufReader(node.bytes())));
      } else if (node.field() == Node.NODE_DATA && message == null) {
        message = node.bytes();
      } else {
        throw new BadInputException("it has a field that dag-pb does not");
      }
    }
    if (message == null) {
      throw new BadInputException("it has no UnixFS data");
    }
    return of(new ProtobufReader(message), children);
  }

  /** Tells whether bytes are such a block. */
  public static boolean isOne(ByteBuffer block) {
    try {
      parse(block);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static DagNode of(ProtobufReader message, List<Child> children) {
    Kind kind = null;
    ByteBuffer data = ByteBuffer.allocate(0);
    long fileSize = -1;
    long fanout = 0;
    while (message.next()) {
      switch (message.field()) {
        case Node.TYPE -> kind = kind(message.number());
        case Node.DATA -> data = message.bytes();
        case Node.FILE_SIZE -> fileSize = message.number();
        case Node.FANOUT -> fanout = message.number();
        default -> {} // Block sizes follow from the blocks; modes and times are not restored.
      }
    }
    if (kind == null) {
      throw new BadInputException("its UnixFS data has no type");
    }
    return new DagNode(kind, children, data, fileSize, fanout);
  }

  private static Kind kind(long type) {
    return switch ((int) Math.min(Math.max(type, -1), Integer.MAX_VALUE)) {
      case Node.RAW, Node.FILE -> Kind.FILE;
      case Node.DIRECTORY -> Kind.DIRECTORY;
      case Node.SHARD -> Kind.SHARD;
      case Node.SYMLINK -> Kind.SYMLINK;
      default ->
          throw new BadInputException(
              "it has the UnixFS type " + type + ", which is no file or directory");
    };
  }

  private static Child child(ProtobufReader link) {
    Cid cid = null;
    byte[] name = {};
    while (link.next()) {
      switch (link.field()) {
        case Node.LINK_CID -> cid = Cid.fromBytes(link.array());
        case Node.LINK_NAME -> name = link.array();
        case Node.LINK_SIZE -> {}
        default -> throw new BadInputException("a link has a field that dag-pb does not");
      }
    }
    if (cid == null) {
      throw new BadInputException("a link has no CID");
    }
    return new Child(name, cid);
  }
}
