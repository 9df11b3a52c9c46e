package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.scheme.Catalog;
import dev.wordprint.text.Fault;
import java.util.List;

/**
 * Spells CIDs as words, and reads them back. Immutable and thread-safe. No method takes or returns
 * null.
 *
 * <pre>{@code
 * String phrase = CidWords.english().encode(cid);   // "rich-hard-unveil-…-bird-castle"
 * Cid same = CidWords.english().decode(phrase);
 *
 * CidWords spanish = CidWords.of(WordCodecs.cid().withWordlist(Wordlists.named("bip39-spanish")));
 * }</pre>
 */
public final class CidWords {
  private final WordCodec codec;

  private CidWords(WordCodec codec) {
    this.codec = codec;
  }

  /** The {@code cid} scheme in English. */
  public static CidWords english() {
    return English.INSTANCE;
  }

  /** The {@code cid} scheme, written in English and read in any BIP-39 language. */
  public static CidWords anyLanguage() {
    return new CidWords(WordCodecs.cid());
  }

  /** Spells the binary CID with any codec, in its list and with its options. */
  public static CidWords of(WordCodec codec) {
    return new CidWords(requireNonNull(codec));
  }

  /**
   * Returns the words as one string.
   *
   * @throws IllegalArgumentException if the scheme cannot spell this CID
   */
  public String encode(Cid cid) {
    return codec.encode(cid.toBytes());
  }

  /** Returns the words one by one, unmodifiable. */
  public List<String> encodeToList(Cid cid) {
    return codec.encodeToList(cid.toBytes());
  }

  /**
   * Returns the CID that the words spell.
   *
   * @throws DecodeException if they spell none; it says which word to change where that can be told
   */
  public Cid decode(CharSequence words) {
    return cid(codec.decode(words));
  }

  /**
   * Decodes words that may hold a slip, as {@link WordCodec#repair} does.
   *
   * @throws DecodeException unless the words are right or exactly one confirmed repair fits
   */
  public Repair<Cid> repair(CharSequence words) {
    Repair<byte[]> repair = codec.repair(words);
    return new Repair<>(cid(repair.value()), repair.changes());
  }

  private static Cid cid(byte[] bytes) {
    try {
      return Cid.fromBytes(bytes);
    } catch (IllegalArgumentException e) {
      throw Fault.of(
              DecodeException.Reason.FORMAT,
              "the words decode, but " + e.getMessage() + "; check the scheme")
          .exception();
    }
  }

  private static final class English {
    static final CidWords INSTANCE =
        new CidWords(WordCodec.of(Catalog.CID, Catalog.CID.defaultTable(), null));

    private English() {}
  }
}
