package dev.wordprint;

import dev.wordprint.files.FileErrors;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The bundled word lists. For any other, see {@link WordTable#read} and {@code @Wordlist}. */
public final class Wordlists {
  private Wordlists() {}

  /** {@return the names of the bundled lists} */
  public static List<String> names() {
    return Bundled.NAMES;
  }

  /**
   * {@return a bundled list, such as {@code bip39-spanish} or {@code eff-large}} The name may be in
   * any letter case, and a language may go without {@code bip39-}.
   *
   * @param name its name
   * @throws IllegalArgumentException if there is none of that name
   */
  public static WordTable named(String name) {
    return Bundled.table(Bundled.meant(name).orElse(name));
  }

  /**
   * {@return the list that a user has named: the bundled one of that name, or else a file}
   *
   * @param nameOrPath the user's text
   * @param directory where a relative path counts from
   * @throws IOException if it is neither, or cannot be read
   * @throws WordlistException with every fault of a file's list
   */
  public static WordTable resolve(String nameOrPath, Path directory) throws IOException {
    Path file = GivenPaths.resolve(directory, nameOrPath);
    if (Bundled.NAMES.contains(nameOrPath)
        || (Bundled.meant(nameOrPath).isPresent() && !Files.isRegularFile(file))) {
      return named(nameOrPath);
    }
    if (!Files.exists(file)) {
      throw new NoSuchFileException(
          file.toString(),
          null,
          "is neither a file nor a bundled list; " + Names.advice(nameOrPath, Bundled.NAMES));
    }
    try {
      return WordTable.read(file);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  /**
   * {@return the name of the bundled list with these words, or else {@code sha256:} and their
   * fingerprint}
   *
   * @param wordlist any list
   */
  public static String nameOf(WordTable wordlist) {
    return Bundled.nameOf(wordlist).orElse(Fingerprint.name(wordlist.fingerprint()));
  }
}
