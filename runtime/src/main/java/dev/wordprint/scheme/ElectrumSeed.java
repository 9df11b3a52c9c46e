package dev.wordprint.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Spelling;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Electrum's seeds use the words of BIP-39, but are marked by a hash of their text instead. */
final class ElectrumSeed {
  private static final int BLOCK = 128;

  private ElectrumSeed() {}

  /**
   * Tells whether HMAC-SHA512 under "Seed version" starts as for a standard, SegWit or 2FA wallet.
   */
  static boolean isOne(List<String> words) {
    String text = Spelling.decomposed(String.join(" ", words));
    if (words.size() < 12 || !Spelling.isAscii(text)) {
      return false;
    }
    String version = HexFormat.of().formatHex(keyed(0x5C, keyed(0x36, text.getBytes(UTF_8))));
    return Stream.of("01", "100", "101", "102").anyMatch(version::startsWith);
  }

  /**
   * One of the two passes of RFC 2104. Loading javax.crypto would take longer than all the rest.
   */
  private static byte[] keyed(int pad, byte[] message) {
    byte[] key = Arrays.copyOf("Seed version".getBytes(UTF_8), BLOCK);
    for (int i = 0; i < BLOCK; i++) {
      key[i] = (byte) (key[i] ^ pad);
    }
    MessageDigest sha512 = Fingerprint.digest("SHA-512");
    sha512.update(key);
    return sha512.digest(message);
  }
}
