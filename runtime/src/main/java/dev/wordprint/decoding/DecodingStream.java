package dev.wordprint.decoding;

import dev.wordprint.DecodeException;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.WordReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes that a reader's words spell. */
final class DecodingStream extends InputStream {
  private final Interpreter interpreter;
  private final Reader reader;
  private final TextWindow window;
  private final Decoding decoding;
  private @Nullable InputStream whole;
  private @Nullable DecodeException failure;
  private boolean closed;

  DecodingStream(Interpreter interpreter, Reader reader) {
    this.interpreter = interpreter;
    this.reader = reader;
    window = new TextWindow(reader);
    Scheme scheme = interpreter.scheme();
    WordReader words = new WordReader(window, scheme.vocabulary(), interpreter.separator(), true);
    decoding = new Decoding(scheme, words, interpreter.limits(), 4 * Decoding.BATCH);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (closed) {
      throw new IOException("the decoding stream is closed");
    }
    if (failure != null) {
      throw failure;
    }
    if (length == 0) {
      return 0;
    }
    try {
      return interpreter.scheme().isShort()
          ? whole().read(into, offset, length)
          : next(into, offset, length);
    } catch (DecodeException e) {
      failure = e;
      throw e;
    } catch (UncheckedIOException e) {
      // Words of the interrupted batch are lost, so reading on would give wrong bytes.
      closed = true;
      throw e.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    reader.close();
  }

  private int next(byte[] into, int offset, int length) {
    int count = decoding.out.take(into, offset, length);
    while (count == 0) {
      if (!decoding.step()) {
        return -1;
      }
      Fault fault = decoding.fault();
      if (fault != null) {
        // A short text is still at hand, and gets the full diagnosis.
        window.whole().ifPresent(interpreter::decode);
        throw Diagnosis.withNearest(fault, interpreter.scheme().vocabulary()).exception();
      }
      count = decoding.out.take(into, offset, length);
    }
    return count;
  }

  private InputStream whole() {
    if (whole == null) {
      StringBuilder text = new StringBuilder();
      char[] chunk = new char[1024];
      try {
        for (int count = 0;
            count >= 0 && text.length() <= Interpreter.MAX_PHRASE;
            count = reader.read(chunk)) {
          text.append(chunk, 0, count);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      whole = new ByteArrayInputStream(interpreter.decode(text.toString()));
    }
    return whole;
  }
}
