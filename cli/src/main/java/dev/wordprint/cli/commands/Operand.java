package dev.wordprint.cli.commands;

import dev.wordprint.Cid;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import org.jspecify.annotations.Nullable;

/** An operand that is a CID or a path. A digest counts as its CID. */
final class Operand {
  private Operand() {}

  /** Returns the CID, or null for a path. What exists is a path, whatever it is called. */
  static @Nullable Cid cid(String text) throws IOException {
    return exists(text) ? null : Cid.recognize(text).orElse(null);
  }

  /** Returns the CID that an operand is or has, and refuses one that gives two. */
  static Cid resolve(String text, HashOptions hashing) throws IOException {
    Cid given = cid(text);
    if (given != null) {
      return given;
    }
    Cid hashed = hashing.cid(text);
    Cid named = asCid(text);
    if (named != null && !named.equals(hashed)) {
      throw new BadInputException(
          Printable.quote(text)
              + " is both a CID and a file here, whose own CID is "
              + hashed
              + "; write ./NAME for the file, or ipfs://CID for the CID");
    }
    return hashed;
  }

  private static @Nullable Cid asCid(String text) {
    try {
      return text.startsWith(".") || text.startsWith("/") ? null : Cid.parseCidOrDigest(text);
    } catch (BadInputException onlyAPath) {
      return null;
    }
  }

  private static boolean exists(String text) {
    try {
      return !text.isEmpty() && Files.exists(GivenPaths.of(text), LinkOption.NOFOLLOW_LINKS);
    } catch (IOException noFileName) {
      return false;
    }
  }
}
