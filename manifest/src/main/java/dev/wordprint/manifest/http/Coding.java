package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/**
 * A response's Content-Encoding. None is asked for, but some servers compress anyway, and others
 * give the label to a file that is compressed itself. So only the content can tell what is meant.
 *
 * @param name in lower case, or empty
 */
public record Coding(String name) {
  public static final Coding NONE = new Coding("");

  /** Returns the most that content of a size can take under this coding. */
  public long most(long size) {
    return name.isEmpty() ? size : size + Math.min(size / 8 + 4096, Long.MAX_VALUE - size);
  }

  /** Tells whether a body starts as one that {@link #decoded} changes. */
  public boolean fits(byte[] head) {
    int magic = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    return name.contains("deflate")
        ? (magic & 0x0F00) == 0x0800 && magic % 31 == 0
        : name.contains("gzip") && magic == 0x1F8B;
  }

  /** Returns the content, or the body as it is if that only bears the label. */
  public InputStream decoded(InputStream body) throws IOException {
    if (name.matches("br|zstd|(x-)?compress")) {
      throw new Failure(
          "it comes as " + name + " unasked, which Java cannot read; use another source");
    }
    PushbackInputStream in =
        new PushbackInputStream(body, 2) {
          /** Without this, Java 17 may stop between the members of a gzip stream. */
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] head = in.readNBytes(2);
    in.unread(head);
    if (!fits(head)) {
      return in;
    }
    return name.contains("deflate")
        ? new InflaterInputStream(in)
        : new GZIPInputStream(in, 64 << 10);
  }
}
