package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.WordCodec;
import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.text.Printable;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;

/**
 * Standard output. What is still in the buffer when a command fails is never written, so a short
 * result is printed whole or not at all.
 */
public final class Output extends OutputStream {
  public static final Path PATH = Path.of("/dev/stdout");

  /** The reader has gone. */
  static final class ClosedPipe extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final OutputStream buffer =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 64 << 10);

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      buffer.write(bytes, offset, length);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      buffer.flush();
    } catch (IOException e) {
      throw explained(e);
    }
  }

  public void print(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  public void println(String text) throws IOException {
    print(text + "\n");
  }

  /**
   * Writes lines in a format that cannot escape every control character. A program gets them as
   * they are, and a terminal gets them made safe to show.
   */
  public void printUnescaped(String lines) throws IOException {
    boolean isShown = Terminal.isTerminal(Terminal.OUT);
    for (String line : lines.split("\n", 0)) {
      println(isShown ? Printable.escape(line) : line);
    }
  }

  /** Writes the words of all the bytes. If reading fails, they get no ending and no checksum. */
  public long encode(WordCodec codec, InputStream data) throws IOException {
    OutputStream words = codec.encodingStream(new OutputStreamWriter(this, UTF_8));
    long count = data.transferTo(words);
    words.close();
    return count;
  }

  private static IOException explained(IOException e) {
    // The message is in the system's language, so the kind of file is asked too.
    boolean pipe =
        String.valueOf(e.getMessage()).contains("pipe") || Terminal.device(1).startsWith("pipe:");
    return pipe ? new ClosedPipe() : FileErrors.naming(Path.of("standard output"), e);
  }
}
