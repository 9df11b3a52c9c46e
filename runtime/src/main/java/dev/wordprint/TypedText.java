package dev.wordprint;

import dev.wordprint.wordlists.text.TextReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Reads words from a file or a pipe, however an editor or a shell encoded them. */
public final class TypedText {
  private TypedText() {}

  /**
   * {@return the text of a stream, without its byte-order mark} It is strict UTF-8, or UTF-16 if it
   * has such a mark. The reader throws a {@link dev.wordprint.wordlists.BadInputException} at bytes
   * that are neither. Closing the reader closes the stream.
   *
   * @param in the bytes
   * @throws IOException if the first of them cannot be read
   */
  public static Reader reader(InputStream in) throws IOException {
    return new TextReader(in);
  }
}
