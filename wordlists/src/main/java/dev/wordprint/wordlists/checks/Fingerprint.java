package dev.wordprint.wordlists.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Spelling;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/** The identity of a list, and one list of another tool that is known by it. */
public final class Fingerprint {
  /** The list of ipfs-human-readable-cid, the only one that may hold a word twice. */
  public static final String IPFS_HUMAN_READABLE_CID =
      "2d55b60044dc0bd30775fa4879dd65d1b94075615620cc66b22e98f779f5cf70";

  private Fingerprint() {}

  /** Returns the name of a list that is not bundled. */
  public static String name(String fingerprint) {
    return "sha256:" + fingerprint;
  }

  public static String of(List<String> words) {
    return of(words, Spelling::decomposed);
  }

  /**
   * Returns the fingerprint under this JDK's own Unicode version. It differs only for a list with
   * newer characters, and a manifest may name such a list by it.
   */
  public static String onThisPlatform(List<String> words) {
    return of(words, word -> Normalizer.normalize(word, Normalizer.Form.NFKD));
  }

  private static String of(List<String> words, UnaryOperator<String> decomposition) {
    MessageDigest sha256 = sha256();
    for (String word : words) {
      sha256.update(decomposition.apply(word).getBytes(UTF_8));
      sha256.update((byte) '\n');
    }
    return HexFormat.of().formatHex(sha256.digest());
  }

  /** Returns a new SHA-256 digest. */
  public static MessageDigest sha256() {
    return digest("SHA-256");
  }

  /** Returns a new digest of an algorithm that every JDK has. */
  public static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has " + algorithm, e);
    }
  }
}
