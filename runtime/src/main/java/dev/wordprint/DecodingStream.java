package dev.wordprint;

import dev.wordprint.decoding.Decoding;
import dev.wordprint.decoding.TextDecoder;
import dev.wordprint.files.BulkStream;
import dev.wordprint.text.Fault;
import dev.wordprint.text.TextWindow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes that a reader's words spell. */
final class DecodingStream extends BulkStream {
  private final WordCodec codec;
  private final TextDecoder decoder;
  private final boolean checked;
  private final Reader reader;
  private final TextWindow window;
  private final Decoding decoding;
  private @Nullable InputStream whole;
  private @Nullable DecodeException failure;
  private long given;
  private boolean closed;

  /** If checked, a fault of the words is the cause of an IOException. */
  DecodingStream(WordCodec codec, TextDecoder decoder, Reader reader, boolean checked) {
    this.codec = codec;
    this.decoder = decoder;
    this.reader = reader;
    this.checked = checked;
    window = new TextWindow(reader);
    decoding = decoder.start(window);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (closed) {
      throw new IOException("the decoding stream is closed");
    }
    if (failure != null) {
      throw reported(failure);
    }
    if (length == 0) {
      return 0;
    }
    try {
      return whole != null || decoder.scheme().isShort()
          ? whole().read(into, offset, length)
          : next(into, offset, length);
    } catch (DecodeException e) {
      failure = e;
      throw reported(e);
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

  private int next(byte[] into, int offset, int length) throws IOException {
    int count = decoding.take(into, offset, length);
    while (count == 0) {
      if (!decoding.step()) {
        return -1;
      }
      Fault fault = decoding.fault();
      if (fault != null) {
        // A short text is still at hand, to be read in other ways or get the full diagnosis.
        Optional<String> text = given == 0 ? window.whole() : Optional.empty();
        if (text.isEmpty()) {
          throw new DecodeException(decoder.diagnosis(fault));
        }
        whole = new ByteArrayInputStream(codec.decode(text.get()));
        return whole.read(into, offset, length);
      }
      count = decoding.take(into, offset, length);
    }
    given += count;
    return count;
  }

  private IOException reported(DecodeException e) {
    if (!checked) {
      throw e;
    }
    return new IOException(e.getMessage(), e);
  }

  private InputStream whole() {
    if (whole == null) {
      StringBuilder text = new StringBuilder();
      char[] chunk = new char[1024];
      try {
        for (int count = 0;
            count >= 0 && text.length() <= TextDecoder.MAX_PHRASE;
            count = reader.read(chunk)) {
          text.append(chunk, 0, count);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      whole = new ByteArrayInputStream(codec.decode(text.toString()));
    }
    return whole;
  }
}
