package dev.wordprint;

import dev.wordprint.wordlists.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Reads words from a file or a pipe, however an editor or a shell encoded them. */
public final class TypedText {
  private TypedText() {}

  /**
   * {@return the text of a stream, without its byte-order mark} It is UTF-8 unless its first four
   * bytes show UTF-16 or UTF-32. Closing the reader closes the stream.
   *
   * @param in the bytes
   * @throws IOException if the first of them cannot be read
   */
  public static Reader reader(InputStream in) throws IOException {
    byte[] head = in.readNBytes(4);
    Charset charset = TextFile.charset(head);
    byte[] mark = "\ufeff".getBytes(charset);
    int start =
        Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)
            ? mark.length
            : 0;
    PushbackInputStream rest = new PushbackInputStream(in, head.length + 1);
    rest.unread(head, start, head.length - start);
    return new InputStreamReader(rest, charset);
  }
}
