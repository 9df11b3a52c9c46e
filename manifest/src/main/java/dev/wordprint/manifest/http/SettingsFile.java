package dev.wordprint.manifest.http;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.text.TextReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small file of settings. */
final class SettingsFile {
  private static final int MAX_BYTES = 16 << 20;

  private SettingsFile() {}

  static byte[] bytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new FileSystemException(
            file.toString(), null, "has more than 16 MiB; check the path");
      }
      return bytes;
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  static String text(Path file, byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    try {
      new TextReader(new ByteArrayInputStream(bytes)).transferTo(text);
    } catch (TextReader.NotText e) {
      throw new FileSystemException(file.toString(), null, e.getMessage());
    }
    return text.toString();
  }
}
