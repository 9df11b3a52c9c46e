package dev.wordprint;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Files and directories with known content. */
final class Trees {
  private Trees() {}

  /** Returns so many bytes, of which byte i is i mod 251. */
  static InputStream pattern(long size) {
    byte[] cycle = new byte[251 * 257];
    for (int i = 0; i < cycle.length; i++) {
      cycle[i] = (byte) (i % 251);
    }
    return new InputStream() {
      private long at;

      @Override
      public int read() {
        return at < size ? (int) (at++ % 251) : -1;
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        int count = (int) Math.min(Math.min(length, 251 * 256), size - at);
        System.arraycopy(cycle, (int) (at % 251), into, offset, count);
        at += count;
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  /** Makes "file:N", "flat:N", "tree" or "symlink" at a path, unless it is there. */
  static Path make(String input, Path path) throws IOException {
    if (Files.exists(path)) {
      return path;
    }
    String[] parts = input.split(":");
    Files.createDirectories(parts[0].equals("file") ? path.getParent() : path);
    switch (parts[0]) {
      case "file" -> Files.copy(pattern(Long.parseLong(parts[1])), path);
      case "flat" -> {
        for (int i = 0; i < Integer.parseInt(parts[1]); i++) {
          Files.writeString(
              path.resolve(String.format(Locale.ROOT, "entry-%06d.html", i)), Integer.toString(i));
        }
      }
      case "symlink" -> {
        Files.writeString(path.resolve("foo"), "content\n");
        Files.createSymbolicLink(path.resolve("bar"), Path.of("foo"));
      }
      default -> {
        // By URI, so that the names are right under any locale.
        for (String file :
            "B.txt=1 a.txt=2 a/b/big.bin=1048577 a/zero=0 .hidden=3 caf%C3%A9=4 %EF%BD%9A=5 %F0%9F%98%80=6"
                .split(" ")) {
          make(
              "file:" + file.split("=")[1], Path.of(URI.create(path.toUri() + file.split("=")[0])));
        }
        Files.createDirectory(path.resolve("void"));
      }
    }
    return path;
  }
}
