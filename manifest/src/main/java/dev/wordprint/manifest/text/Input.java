package dev.wordprint.manifest.text;

import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A file that may be a manifest, a checksum file or neither. It can be read more than once. */
public interface Input {
  /** Returns its path, as the user knows it. */
  String name();

  InputStream open() throws IOException;

  /** Reads it as a manifest or a checksum file. */
  default Listing read(@Nullable WordTable wordlist) throws IOException {
    try (InputStream in = open()) {
      return Listings.read(in, name(), null, wordlist, null);
    }
  }

  static Input of(Path file) {
    return of(file, null);
  }

  /** Returns a file that tells of each entry while it is read as a manifest. */
  static Input of(Path file, @Nullable BiConsumer<Header, Item> onEntry) {
    return new Input() {
      @Override
      public String name() {
        return file.toString();
      }

      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(file);
      }

      @Override
      public Listing read(@Nullable WordTable wordlist) throws IOException {
        return Listings.from(
            file, wordlist, onEntry, in -> Listings.read(in, name(), file, wordlist, onEntry));
      }
    };
  }
}
