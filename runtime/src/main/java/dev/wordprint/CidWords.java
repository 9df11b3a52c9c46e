package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.decoding.Diagnosis;
import dev.wordprint.scheme.Schemes;
import dev.wordprint.text.Fault;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.List;
import java.util.Map;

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

  /**
   * The {@code cid} scheme in English.
   *
   * @return the speller
   */
  public static CidWords english() {
    return English.INSTANCE;
  }

  /**
   * The {@code cid} scheme, written in English and read in any BIP-39 language.
   *
   * @return the speller
   */
  public static CidWords anyLanguage() {
    return new CidWords(WordCodecs.cid());
  }

  /**
   * Spells the binary CID with any codec, in its list and with its options.
   *
   * @param codec the scheme, the list and the options
   * @return the speller
   */
  public static CidWords of(WordCodec codec) {
    return new CidWords(requireNonNull(codec));
  }

  /**
   * {@return the words as one string}
   *
   * @param cid the CID
   * @throws IllegalArgumentException if the scheme cannot spell this CID
   */
  public String encode(Cid cid) {
    return codec.encode(cid.toBytes());
  }

  /**
   * {@return the CID to encode in place of this one, which is what its words will decode to} It is
   * the same CID, except that {@code cid-digest} keeps only the digest.
   *
   * @param cid any CID
   * @throws IllegalArgumentException if not even its digest can be spelled
   */
  public Cid spellable(Cid cid) {
    return codec.restored(cid);
  }

  /**
   * {@return the words one by one, unmodifiable}
   *
   * @param cid the CID
   */
  public List<String> encodeToList(Cid cid) {
    return codec.encodeToList(cid.toBytes());
  }

  /**
   * {@return the CID that the words spell}
   *
   * @param words the words
   * @throws DecodeException if they spell none; it says which word to change where that can be told
   */
  public Cid decode(CharSequence words) {
    return cid(codec.decode(words));
  }

  /**
   * Decodes words that may hold a slip, as {@link WordCodec#repair(CharSequence)} does.
   *
   * @param words the words
   * @return the CID, and what had to be changed
   * @throws DecodeException unless the words are right or exactly one confirmed repair fits
   */
  public Repair<Cid> repair(CharSequence words) {
    return repair(words, Map.of());
  }

  /**
   * Repairs words of which some were asked for again, as {@link WordCodec#repair(CharSequence,
   * Map)} does.
   *
   * @param words the same text as before
   * @param answers all that were given so far, by the numbers in the questions
   * @return the CID, and what had to be changed
   * @throws DecodeException unless exactly one confirmed repair fits; it has the next question
   */
  public Repair<Cid> repair(CharSequence words, Map<Integer, String> answers) {
    Repair<byte[]> repair = codec.repair(words, answers);
    return new Repair<>(cid(repair.value()), repair.changes());
  }

  private static Cid cid(byte[] bytes) {
    try {
      return Cid.fromBytes(bytes);
    } catch (BadInputException e) {
      throw new DecodeException(
          Diagnosis.plain(
              Fault.of(
                  DecodeException.Reason.FORMAT,
                  "the words decode, but " + e.getMessage() + "; check the scheme")));
    }
  }

  private static final class English {
    static final CidWords INSTANCE =
        new CidWords(WordCodec.of(SchemeSpec.CID, Schemes.usualTable(SchemeSpec.CID), null));

    private English() {}
  }
}
