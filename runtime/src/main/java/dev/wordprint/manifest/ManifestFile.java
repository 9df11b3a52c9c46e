package dev.wordprint.manifest;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A manifest as it was read.
 *
 * @param written by entry name, the words as the file has them, which may disagree with the CID
 */
public record ManifestFile(Manifest manifest, Map<String, Written> written) {
  /** Words, and the line on which they start. */
  public record Written(int line, String words) {}

  /**
   * Reads a manifest.
   *
   * @param list the user's word list, for a manifest that names one by its fingerprint
   * @throws IllegalArgumentException with the line, if the manifest is malformed
   */
  public static ManifestFile read(Path file, @Nullable WordTable list) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > Manifest.MAX_BYTES) {
        throw tooLarge(file.toString());
      }
      return parse(file.toString(), in.readNBytes(Manifest.MAX_BYTES + 1), list);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  /** As {@link #read}; the name is for error messages. */
  public static ManifestFile parse(String name, byte[] bytes, @Nullable WordTable list) {
    if (bytes.length > Manifest.MAX_BYTES) {
      throw tooLarge(name);
    }
    try {
      ManifestParser parser = new ManifestParser(list);
      Block.split(name, TextFile.decode(bytes), parser::add);
      return parser.finish();
    } catch (TextFile.Undecodable e) {
      throw Block.error(name, e.line(), String.valueOf(e.getMessage()));
    }
  }

  private static IllegalArgumentException tooLarge(String name) {
    return new IllegalArgumentException(
        Printable.escape(name)
            + ": is larger than the limit of 256 MiB; check that it is the manifest");
  }
}
