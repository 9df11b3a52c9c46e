package dev.wordprint.car;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.wordlists.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads the blocks of a CAR of version 1 or 2 one after another, and does not check them. What is
 * malformed is a BadInputException.
 */
public final class CarStream {
  /** The limit of go-car, and enough for 800,000 roots. */
  private static final int MAX_HEADER = 32 << 20;

  private static final int MAX_VARINT = 9;
  private static final int VERSION_2_FIELDS = 40;
  private static final String CUT = "it is cut inside a block";

  private final InputStream in;
  private long position;
  private long end = Long.MAX_VALUE;
  private int unread;

  /** Reads from the start of a section. */
  CarStream(InputStream sections, int buffer) {
    in = new BufferedInputStream(sections, buffer);
  }

  /** Reads the header. */
  public static CarStream open(InputStream car) throws IOException {
    CarStream stream = new CarStream(car, 8 << 10);
    long version = stream.version();
    if (version == 2) {
      stream.enterPayload();
      version = stream.version();
    }
    if (version != 1) {
      throw new BadInputException(
          version > 2
              ? "it is a CAR of version "
                  + version
                  + ", and only 1 and 2 are known; use a newer Wordprint"
              : "it does not start as a CAR does; check the file");
    }
    return stream;
  }

  /** Returns the offset at which the next section starts. */
  long nextOffset() {
    return position + unread;
  }

  /** Steps to the next block and returns its label, or null at the end. */
  public @Nullable Cid next() throws IOException {
    skipBlock();
    if (position >= end || peek(1).length == 0) {
      return null;
    }
    long length = varint();
    if (length <= 0 || length > end - position) {
      throw new BadInputException(length == 0 ? "a section is empty" : CUT);
    }
    int cidLength = CidHeader.read(peek(4 * MAX_VARINT)).length();
    if (length < cidLength || length - cidLength > CarReader.MAX_BLOCK) {
      throw new BadInputException(
          length < cidLength
              ? "a section is shorter than its CID"
              : "a block passes the limit of 2 MiB");
    }
    unread = (int) length - cidLength;
    return Cid.fromBytes(take(cidLength));
  }

  /** Returns the block that {@link #next} has stepped to. */
  public ByteBuffer block() throws IOException {
    int length = unread;
    unread = 0;
    return ByteBuffer.wrap(take(length));
  }

  /** Passes over that block, which must be whole. */
  void skipBlock() throws IOException {
    skip(unread, CUT);
    unread = 0;
  }

  private long version() throws IOException {
    if (!CarHeader.opens(ByteBuffer.wrap(peek(CarHeader.OPENING)))) {
      return -1;
    }
    long length = varint();
    byte[] header = in.readNBytes((int) Math.min(length, MAX_HEADER));
    position += header.length;
    return header.length < length ? -1 : CarHeader.version(ByteBuffer.wrap(header));
  }

  /** After 16 bytes of flags come the offset and the size of a CARv1. Its index is not trusted. */
  private void enterPayload() throws IOException {
    String outside = "its CARv2 header points outside the file; fetch it again";
    ByteBuffer fields = ByteBuffer.wrap(peek(VERSION_2_FIELDS)).order(ByteOrder.LITTLE_ENDIAN);
    if (fields.limit() < VERSION_2_FIELDS
        || fields.getLong(16) < position
        || fields.getLong(24) < 0) {
      throw new BadInputException(outside);
    }
    skip(fields.getLong(16) - position, outside);
    end = position + Math.min(fields.getLong(24), Long.MAX_VALUE - position);
  }

  private long varint() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(peek(MAX_VARINT));
    long value = CarHeader.varint(bytes);
    skip(bytes.position(), CUT);
    return value;
  }

  private byte[] peek(int length) throws IOException {
    in.mark(length);
    byte[] bytes = in.readNBytes(length);
    in.reset();
    in.mark(0);
    return bytes;
  }

  private byte[] take(int length) throws IOException {
    byte[] bytes = new byte[length];
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new BadInputException(CUT);
    }
    position += length;
    return bytes;
  }

  private void skip(long length, String ifCut) throws IOException {
    try {
      in.skipNBytes(length);
      position += length;
    } catch (EOFException e) {
      throw new BadInputException(ifCut, e);
    }
  }
}
