package dev.wordprint.web;

import dev.wordprint.files.BulkStream;
import java.io.IOException;

/** A chosen file as a stream. Often only its start is wanted, so the first piece is small. */
final class PickedStream extends BulkStream {
  private static final int FIRST_PIECE = 64 << 10;
  private static final int PIECE = 1 << 20;

  private final PickedFile file;
  private final Host.Reading reading;
  private byte[] piece;
  private int at;
  private long taken;

  /** Reads the first piece at once, so that an empty file that has grown is noticed too. */
  PickedStream(PickedFile file, Host.Reading reading) throws IOException {
    this.file = file;
    this.reading = reading;
    piece = next();
  }

  private byte[] next() throws IOException {
    int length = (int) Math.min(file.size() - taken, taken == 0 ? FIRST_PIECE : PIECE);
    taken += length;
    return file.arrived(reading.read(length), length);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (at == piece.length && length > 0) {
      if (taken == file.size()) {
        return -1;
      }
      piece = next();
      at = 0;
    }
    int count = Math.min(length, piece.length - at);
    System.arraycopy(piece, at, into, offset, count);
    at += count;
    return count;
  }

  @Override
  public void close() {
    reading.close();
  }
}
