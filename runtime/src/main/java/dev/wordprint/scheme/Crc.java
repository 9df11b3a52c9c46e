package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What the schemes that end in a CRC-32 share. */
final class Crc {
  static final int BYTES = 4;

  static final Fault MISMATCH =
      Fault.of(
          Reason.CHECKSUM,
          "the checksum does not match, so a word is wrong, missing or out of order; compare the"
              + " words with their source");

  private Crc() {}

  /** Removes a big-endian CRC from the end of the output and checks the rest against it. */
  static @Nullable Fault checkTrailer(ByteSink out, CRC32 crc) {
    out.release(BYTES, crc);
    if (out.held() < BYTES) {
      return Fault.of(
          Reason.LENGTH,
          "there are too few words to hold even the checksum; give the whole phrase");
    }
    return out.remove(BYTES) == crc.getValue() ? null : MISMATCH;
  }
}
