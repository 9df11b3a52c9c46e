package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wordprint.TypedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;

/** How bytes are given or shown. */
public enum ByteEncoding {
  RAW,
  HEX,
  BASE64;

  /** Returns the bytes that the input stands for. */
  public InputStream read(InputStream in) throws IOException {
    return this == RAW ? in : new DigitInput(TypedText.reader(in), this == HEX);
  }

  /** Writes all the bytes; as text, they end in a line feed. Only hex can be in capitals. */
  public void write(InputStream data, OutputStream out, boolean capitals) throws IOException {
    byte[] batch = new byte[3 * 4096];
    for (int count = batch.length; count == batch.length; ) {
      count = data.readNBytes(batch, 0, batch.length);
      out.write(show(Arrays.copyOf(batch, count), capitals));
    }
    if (this != RAW) {
      out.write('\n');
    }
  }

  public byte[] show(byte[] data, boolean capitals) {
    return switch (this) {
      case RAW -> data;
      case HEX ->
          (capitals ? HexFormat.of().withUpperCase() : HexFormat.of())
              .formatHex(data)
              .getBytes(US_ASCII);
      case BASE64 -> Base64.getEncoder().encode(data);
    };
  }
}
