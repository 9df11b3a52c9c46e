package dev.wordprint.cli;

import dev.wordprint.Cid;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** An operand that is a CID or a path. A CID wins; "./" marks a file that is named like one. */
final class Operand {
  private Operand() {}

  /** Returns the CID, or null for a path. Throws if it is no file and was meant as a CID. */
  static @Nullable Cid cid(String text) throws IOException {
    try {
      return Cid.parse(text);
    } catch (IllegalArgumentException e) {
      if (resemblesCid(text) && !Files.exists(Arguments.path(text))) {
        throw e;
      }
      return null;
    }
  }

  static boolean resemblesCid(String text) {
    return text.matches(
        "(?s)(Qm[0-9A-Za-z]{8}|(?i:ba[fg][a-z0-9]{5})[^./]*($|/)|/ip[fn]s/|dweb:|[a-z]+://).*");
  }
}
