package dev.wordprint.files;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import dev.wordprint.wordlists.text.TextReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps an output from destroying an input, whatever links and spellings lead to either. */
public final class Overwriting {
  private static final int TEXT_HEAD = 4096;

  private final Path output;
  private final Path destination;
  private final boolean isFile;

  public Overwriting(Path output) throws IOException {
    this.output = output;
    destination = WholeFiles.destination(output);
    isFile = Files.isRegularFile(destination);
  }

  public Path output() {
    return output;
  }

  /** Returns the file that writing would replace, or null if it would replace none. */
  public @Nullable Path replaced() throws IOException {
    return isFile && !WholeFiles.isStream(destination) ? destination : null;
  }

  /** Tells whether a path is the output, by the identity of the file. */
  public boolean is(Path path) throws IOException {
    return isFile && Files.exists(path) && Files.isSameFile(path, destination);
  }

  /** Throws if the output is a file that is read, or lies in a directory that is. */
  public void requireApartFrom(Path input) throws IOException {
    if (is(input) || (Files.isDirectory(input) && isWithin(input))) {
      throw new BadInputException(
          Printable.escape(input + " is or holds the output " + output)
              + ", so writing that would destroy or change an input; write it elsewhere");
    }
  }

  /** Throws if the output would replace what is plainly no earlier manifest. */
  public void requireText() throws IOException {
    if (replaced() != null && !isText()) {
      throw refusal("text");
    }
  }

  /** Tells whether what the output would replace starts as text, not as an archive or a program. */
  public boolean isText() throws IOException {
    // Four bytes for each character, so that none of these is cut.
    try (TextReader text = new TextReader(new ByteArrayInputStream(head(4 * (TEXT_HEAD + 2))))) {
      for (int i = 0, c = text.read(); i < TEXT_HEAD && c >= 0; i++, c = text.read()) {
        if (c < ' ' && !Spelling.isSpace(c)) {
          return false;
        }
      }
      return true;
    } catch (TextReader.NotText e) {
      return false;
    }
  }

  /** Returns the start of what the output would replace; nothing if there is no such file. */
  public byte[] head(int length) throws IOException {
    if (!isFile) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(destination)) {
      return in.readNBytes(length);
    }
  }

  public BadInputException refusal(String expected) {
    return new BadInputException(
        Printable.escape(output.toString())
            + " exists and is not "
            + expected
            + ", so it is kept; name another output, or delete it first");
  }

  private boolean isWithin(Path directory) throws IOException {
    Path file = isFile ? destination.toRealPath() : destination;
    for (Path above = file.getParent(); above != null; above = above.getParent()) {
      if (Files.exists(above) && Files.isSameFile(above, directory)) {
        return true;
      }
    }
    return false;
  }
}
