package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;

/** Where a download goes. It may hold the start already, and then only the rest is asked for. */
public interface Sink {
  /**
   * What a response announces.
   *
   * @param from the offset at which its bytes belong, never past the sink's end
   * @param total the size of the whole, or -1
   * @param type the media type in lower case, without parameters, or empty
   * @param coding how the bytes are said to be compressed
   */
  record Offer(long from, long total, String type, Coding coding) {}

  long size();

  /** Tells whether it is known to lack bytes, where a response does not say how long it is. */
  default boolean isShort() throws IOException {
    return false;
  }

  /** Refuses the response by throwing, or drops all bytes from its offset on. */
  void accept(Offer offer) throws IOException;

  void write(byte[] bytes, int length) throws IOException;

  /** Takes the rest of a stream, whose likely length, or -1, sizes the buffer. */
  default void copy(InputStream in, long length) throws IOException {
    byte[] buffer = new byte[(int) (length < 0 ? 64 << 10 : Math.min(length + 1, 256 << 10))];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      write(buffer, count);
    }
  }
}
