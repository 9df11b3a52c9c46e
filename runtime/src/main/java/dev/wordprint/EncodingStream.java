package dev.wordprint;

import dev.wordprint.decoding.Limits;
import dev.wordprint.scheme.Encoder;
import dev.wordprint.text.WordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Objects;

/** Writes the words of the bytes that it is given. */
final class EncodingStream extends OutputStream {
  static final int BUFFER = 8192;
  private static final int STEP = 1024;

  private final Writer target;
  private final WordWriter words;
  private final Encoder encoder;
  private final Limits limits;
  private long total;
  private boolean failed;
  private boolean closed;

  EncodingStream(Writer target, WordWriter words, Encoder encoder, Limits limits) {
    this.target = target;
    this.words = words;
    this.encoder = encoder;
    this.limits = limits;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, data.length);
    if (closed || failed) {
      throw new IOException("the encoding stream is closed, or has failed");
    }
    failed = true; // Until this call has come through.
    total += length;
    limits.checkInput(total);
    for (int done = 0; done < length; ) {
      int count = Math.min(STEP, length - done);
      encoder.write(data, offset + done, count);
      done += count;
      if (words.pending() >= BUFFER) {
        target.write(words.drain());
      }
    }
    failed = false;
  }

  @Override
  public void flush() throws IOException {
    if (!closed) {
      target.write(words.drain());
      target.flush();
    }
  }

  /** After a failure no ending is written: a valid checksum would hide that data is missing. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (target) {
      if (!failed) {
        encoder.finish();
        target.write(words.finish());
      }
    }
  }
}
