package dev.wordprint.cli;

import dev.wordprint.DecodeException;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.decoding.Interpreter;
import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files and standard input, as bytes or as typed text. */
final class Input {
  /** Up to this many characters are decoded in one piece, which allows a diagnosis and a repair. */
  private static final int SHORT = Interpreter.MAX_PHRASE;

  private Input() {}

  /** Opens a file, or standard input for "-". A failure to read names it. */
  static InputStream open(String name) throws IOException {
    Path path = name.equals("-") ? Path.of("standard input") : Arguments.path(name);
    return new FilterInputStream(name.equals("-") ? System.in : Files.newInputStream(path)) {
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

  /** Reads UTF-8, or what a byte-order mark announces. */
  static Reader text(InputStream in) throws IOException {
    byte[] head = in.readNBytes(4);
    return new InputStreamReader(rejoined(head, in), TextFile.charset(head));
  }

  /** Returns a stream with the bytes that were read from it put back in front. */
  static InputStream rejoined(byte[] head, InputStream rest) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(rest, head.length + 1);
    whole.unread(head);
    return whole;
  }

  /** Returns the bytes that the words spell, streaming them if there are many. */
  static InputStream decoded(WordCodec codec, Reader words, boolean repairs) throws IOException {
    char[] head = new char[SHORT];
    int length = 0;
    for (int count = 0; count >= 0 && length < SHORT; length += Math.max(0, count)) {
      count = words.read(head, length, SHORT - length);
    }
    if (length < SHORT) {
      return new ByteArrayInputStream(decode(codec, new String(head, 0, length), repairs, ""));
    }
    PushbackReader whole = new PushbackReader(words, SHORT);
    whole.unread(head);
    return codec.decodingStream(whole);
  }

  /** Decodes one phrase; says on standard error, after the place, what a repair changed. */
  static byte[] decode(WordCodec codec, String words, boolean repairs, String place) {
    try {
      if (!repairs) {
        return codec.decode(words);
      }
      Repair<byte[]> repair = codec.repair(words);
      repair.changes().forEach(change -> Terminal.note("words: " + place + "repaired " + change));
      return repair.value();
    } catch (DecodeException e) {
      throw new MarkedPhrase.Failure(e, codec, words);
    }
  }
}
