package dev.wordprint.wordlists.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;

/** The identity of a list, and the two lists of other tools that users supply. */
public final class Fingerprint {
  /** The list of meeb/humanencoding. */
  public static final String HUMANENCODING =
      "feef4e1a2d9f56119bd666cfb935d23ea05d0585d0cde04b3bac17130b8c88a4";

  /** The list of ipfs-human-readable-cid, the only one that may hold a word twice. */
  public static final String IPFS_HUMAN_READABLE_CID =
      "2d55b60044dc0bd30775fa4879dd65d1b94075615620cc66b22e98f779f5cf70";

  private Fingerprint() {}

  public static String of(List<String> words) {
    MessageDigest sha256 = sha256();
    for (String word : words) {
      sha256.update(Normalizer.normalize(word, Normalizer.Form.NFKD).getBytes(UTF_8));
      sha256.update((byte) '\n');
    }
    return HexFormat.of().formatHex(sha256.digest());
  }

  /** Returns a new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
