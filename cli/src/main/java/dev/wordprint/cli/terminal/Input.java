package dev.wordprint.cli.terminal;

import dev.wordprint.DecodeException;
import dev.wordprint.Repair;
import dev.wordprint.TypedText;
import dev.wordprint.WordCodec;
import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens files and standard input, as bytes or as typed text. */
public final class Input {
  /** Up to this many characters are decoded in one piece, which allows a diagnosis and a repair. */
  private static final int SHORT = 1 << 17;

  private Input() {}

  /** Opens a file, or standard input for "-". A failure to read names it. */
  public static InputStream open(String name) throws IOException {
    return name.equals("-")
        ? naming(Path.of("standard input"), System.in)
        : open(Arguments.input(name));
  }

  static InputStream open(Path path) throws IOException {
    return naming(path, Files.newInputStream(path));
  }

  private static InputStream naming(Path path, InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        try {
          return super.read(into, offset, length);
        } catch (IOException e) {
          throw FileErrors.naming(path, e);
        }
      }
    };
  }

  /** Returns a stream with the bytes that were read from it put back in front. */
  public static InputStream rejoined(byte[] head, InputStream rest) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(rest, head.length + 1);
    whole.unread(head);
    return whole;
  }

  /** Returns the bytes that the words spell, streaming them if there are many. */
  public static InputStream decoded(WordCodec codec, Reader words) throws IOException {
    return decoded(codec, words, text -> decode(codec, text));
  }

  /** Decodes a text that is at hand. */
  public interface Whole {
    public byte[] decode(String text) throws IOException;
  }

  public static InputStream decoded(WordCodec codec, Reader words, Whole whole) throws IOException {
    String head = head(words);
    return head.length() < SHORT
        ? new ByteArrayInputStream(whole.decode(head))
        : codec.decodingStream(rejoined(head, words));
  }

  /** Returns the phrase on standard input, or takes it word by word on a terminal. */
  public static String phrase(WordCodec codec) throws IOException {
    if (Dialogue.takes(codec)) {
      return Dialogue.phrase(codec);
    }
    String text = head(TypedText.reader(open("-")));
    if (text.length() >= SHORT) {
      throw new BadInputException(
          "standard input has " + SHORT + " characters or more; give it only the phrase");
    }
    return text;
  }

  /**
   * As {@link #decoded}, for words exactly as the codec writes them. They may be in lines of as
   * many words as the first has, and end in a line feed, as this command's own output does.
   */
  public static InputStream decodedStrictly(WordCodec codec, Reader words) throws IOException {
    Reader text = new WithoutLastLineFeed(words);
    String head = head(text);
    int end = head.indexOf('\n');
    long perLine =
        end < 0
            ? 0
            : codec.transcribe(head.substring(0, end)).stream()
                .flatMap(line -> line.words().stream())
                .filter(word -> !word.equals(";"))
                .count();
    WordCodec strict = codec.withWordsPerLine((int) perLine).strict();
    return head.length() < SHORT
        ? new ByteArrayInputStream(strict.decode(head))
        : strict.decodingStream(rejoined(head, text));
  }

  private static String head(Reader words) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] chunk = new char[4096];
    for (int count = words.read(chunk); count >= 0; count = words.read(chunk)) {
      if (head.append(chunk, 0, count).length() >= SHORT) {
        break;
      }
    }
    return head.toString();
  }

  private static Reader rejoined(String head, Reader rest) throws IOException {
    PushbackReader whole = new PushbackReader(rest, head.length());
    whole.unread(head.toCharArray());
    return whole;
  }

  private static final class WithoutLastLineFeed extends PushbackReader {
    WithoutLastLineFeed(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      if (count <= 0 || into[offset + count - 1] != '\n') {
        return count;
      }
      int next = super.read();
      if (next >= 0) {
        unread(next);
        return count;
      }
      return count == 1 ? -1 : count - 1;
    }
  }

  public static byte[] decode(WordCodec codec, String words) {
    try {
      return codec.decode(words);
    } catch (DecodeException e) {
      throw new MarkedPhrase.Failure(e, codec, words);
    }
  }

  /** Repairs one phrase; says on standard error, after the place, what was changed. */
  public static byte[] repaired(
      WordCodec codec, String words, Map<Integer, String> answers, String place) {
    try {
      Repair<byte[]> repair = codec.repair(words, answers);
      report(repair.changes(), place);
      return repair.value();
    } catch (DecodeException e) {
      throw new MarkedPhrase.Failure(e, codec, words);
    }
  }

  public static void report(List<Repair.Change> changes, String place) {
    for (Repair.Change change : changes) {
      Terminal.note("words: " + place + "repaired " + change);
    }
  }
}
