package dev.wordprint.unixfs;

import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;

/**
 * A block, as the UnixFS specification reads it.
 *
 * @param data a file's own bytes, which come before its parts, or a link's target
 * @param size the bytes of a file with all its parts, or of a link's target
 * @param fanout a shard's number of buckets
 */
public record DagNode(Kind kind, DagLinks links, ByteBuffer data, long size, int fanout) {
  private static final int MAX_FANOUT = 1024;
  private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

  /** What a node stands for. */
  public enum Kind {
    FILE,
    DIRECTORY,
    SHARD,
    SYMLINK
  }

  /** The dag-pb around a UnixFS message. */
  private record Envelope(ByteBuffer links, int count, ByteBuffer message) {
    static Envelope of(ByteBuffer block) {
      ProtobufReader node = new ProtobufReader(block);
      ByteBuffer links = block.duplicate();
      ByteBuffer message = null;
      int count = 0;
      for (int start = block.position(); node.next(); start = block.limit() - node.remaining()) {
        if (node.field() == Node.NODE_LINK && start < links.limit()) {
          count++;
        } else if (node.field() != Node.NODE_DATA || message != null) {
          throw new BadInputException("it has a field that dag-pb does not, or not there");
        } else if (count == 0) {
          message = node.bytes();
          links.position(block.limit() - node.remaining());
        } else {
          message = node.bytes();
          links.limit(start);
        }
      }
      if (message == null) {
        throw new BadInputException("it has no UnixFS data");
      }
      return new Envelope(links, count, message);
    }
  }

  /** Returns a raw block, which is a file. */
  public static DagNode raw(ByteBuffer block) {
    return new DagNode(Kind.FILE, DagLinks.NONE, block, block.remaining(), 0);
  }

  /** Reads a dag-pb block, or throws BadInputException with what makes it invalid. */
  public static DagNode parse(ByteBuffer block) {
    Envelope node = Envelope.of(block);
    UnixFsData unixfs = new UnixFsData(node.message(), node.count());
    Kind kind = kind(unixfs.type);
    // A copy, so that whoever keeps the links does not keep the data.
    ByteBuffer fields = ByteBuffer.allocate(node.links().remaining()).put(node.links()).flip();
    DagLinks links = new DagLinks(fields, kind == Kind.FILE ? unixfs.blockSizes : new long[0]);
    for (DagLinks.Child child : links) {
      if (kind == Kind.SYMLINK || (kind == Kind.FILE && child.name().length > 0)) {
        throw new BadInputException(
            kind == Kind.FILE ? "a part of the file has a name" : "it is a link that has parts");
      }
    }
    return switch (kind) {
      case FILE -> new DagNode(kind, links, unixfs.data, size(unixfs), 0);
      case SYMLINK -> new DagNode(kind, links, unixfs.data, unixfs.data.remaining(), 0);
      case DIRECTORY -> new DagNode(kind, links, NOTHING, 0, 0);
      case SHARD -> new DagNode(kind, links, NOTHING, 0, fanout(unixfs));
    };
  }

  /** Tells whether bytes have the form of such a block, valid or not. */
  public static boolean isOne(ByteBuffer block) {
    try {
      ProtobufReader message = new ProtobufReader(Envelope.of(block).message());
      boolean hasType = false;
      while (message.next()) {
        hasType |= message.field() == Node.TYPE;
      }
      return hasType;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static long size(UnixFsData file) {
    if (file.parts != file.blockSizes.length) {
      throw new BadInputException(
          "it has " + file.blockSizes.length + " parts, but the sizes of " + file.parts);
    }
    long size = file.data.remaining();
    for (long part : file.blockSizes) {
      size += part;
      if (part < 0 || size < 0) {
        throw new BadInputException("it claims more bytes than any file has");
      }
    }
    if (size != file.fileSize) {
      throw new BadInputException("it claims " + file.fileSize + " bytes, but has " + size);
    }
    return size;
  }

  private static int fanout(UnixFsData shard) {
    if (shard.hashType != Directory.MURMUR3_X64_64) {
      throw new BadInputException("it is a shard of a directory with an unknown hash");
    }
    if (Long.bitCount(shard.fanout) != 1 || shard.fanout < 8 || shard.fanout > MAX_FANOUT) {
      throw new BadInputException("it is a shard of a directory with " + shard.fanout + " buckets");
    }
    return (int) shard.fanout;
  }

  private static Kind kind(long type) {
    return switch ((int) Math.min(Math.max(type, -2), Integer.MAX_VALUE)) {
      case Node.RAW, Node.FILE -> Kind.FILE;
      case Node.DIRECTORY -> Kind.DIRECTORY;
      case Node.SHARD -> Kind.SHARD;
      case Node.SYMLINK -> Kind.SYMLINK;
      case -1 -> throw new BadInputException("its UnixFS data has no type");
      default ->
          throw new BadInputException(
              "it has the UnixFS type " + type + ", which is no file or directory");
    };
  }
}
