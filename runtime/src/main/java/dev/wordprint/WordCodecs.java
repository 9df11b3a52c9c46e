package dev.wordprint;

import dev.wordprint.decoding.Languages;
import dev.wordprint.scheme.Schemes;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeFit;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The codec of each scheme. With every one, decoding undoes encoding, except that {@code cat-text}
 * gives lower case.
 *
 * <table>
 *   <caption>The schemes</caption>
 *   <tr><th>scheme<th>takes<th>words for 32 bytes<th>check
 *   <tr><td>{@link #cid}<td>a binary CID<td>27<td>three Reed-Solomon words
 *   <tr><td>{@link #cidDigest}<td>a binary CIDv1, dag-pb, sha2-256<td>up to 24<td>none
 *   <tr><td>{@link #radix}<td>any bytes<td>by the list's size<td>CRC-32
 *   <tr><td>{@link #bip39}<td>16, 20, 24, 28 or 32 bytes<td>24<td>4 to 8 bits
 *   <tr><td>{@link #bytewords}<td>any bytes<td>36<td>CRC-32
 *   <tr><td>{@link #sixword}<td>any bytes<td>24<td>2 bits in six words
 *   <tr><td>{@link #bubblebabble}<td>any bytes<td>17<td>in the vowels
 *   <tr><td>{@link #pgp}<td>any bytes<td>32<td>two lists in turn
 *   <tr><td>{@link #niceware}<td>an even number of bytes<td>16<td>none
 *   <tr><td>{@link #humanencoding}<td>any bytes<td>16<td>optional CRC-32
 *   <tr><td>{@link #catBytes}<td>any bytes<td>128<td>none
 * </table>
 */
public final class WordCodecs {
  /** One codec for each scheme, so that all its users share what it unpacks for speed. */
  private static final Map<SchemeSpec, WordCodec> DEFAULTS = new ConcurrentHashMap<>();

  private WordCodecs() {}

  /** {@return the names of all schemes} */
  public static List<String> names() {
    return SchemeSpec.names();
  }

  /**
   * {@return one line about a scheme}
   *
   * @param scheme its name
   */
  public static String description(String scheme) {
    return SchemeSpec.named(scheme).description();
  }

  /**
   * {@return which other list goes by a scheme's name, and how to use it} Words from that list may
   * decode to other bytes over the usual one, and nothing would show it.
   *
   * @param scheme its name
   */
  public static Optional<String> listCaveat(String scheme) {
    SchemeSpec spec = SchemeSpec.named(scheme);
    return spec.rivalList().isEmpty()
        ? Optional.empty()
        : Optional.of(spec.id() + " " + spec.rivalList());
  }

  /**
   * {@return a scheme's codec over its usual list}
   *
   * @param scheme its name
   * @throws IllegalArgumentException if there is no such scheme, or its list is not bundled
   */
  public static WordCodec named(String scheme) {
    return of(SchemeSpec.named(scheme));
  }

  /**
   * {@return a scheme's codec over a list}
   *
   * @param scheme its name
   * @param wordlist the list
   * @throws IllegalArgumentException if there is no such scheme, or the list does not fit it
   */
  public static WordCodec named(String scheme, WordTable wordlist) {
    SchemeSpec spec = SchemeSpec.named(scheme);
    SchemeFit.require(spec, wordlist);
    return WordCodec.of(spec, wordlist, null);
  }

  /**
   * Binary CIDs, written in English and read in any BIP-39 language. See also {@link CidWords}.
   *
   * @return the codec
   */
  public static WordCodec cid() {
    return of(SchemeSpec.CID);
  }

  /**
   * The digest of a binary CID. Matches ipfs-human-readable-cid only with that tool's list.
   *
   * @return the codec
   */
  public static WordCodec cidDigest() {
    return of(SchemeSpec.CID_DIGEST);
  }

  /**
   * Any bytes over a list of any size.
   *
   * @param wordlist the list
   * @return the codec
   */
  public static WordCodec radix(WordTable wordlist) {
    return named("radix", wordlist);
  }

  /**
   * BIP-39 mnemonics, written in English and read in any of the ten languages.
   *
   * @return the codec
   */
  public static WordCodec bip39() {
    return of(SchemeSpec.BIP39);
  }

  /**
   * Bytewords joined by spaces.
   *
   * @return the codec
   */
  public static WordCodec bytewords() {
    return of(SchemeSpec.BYTEWORDS);
  }

  /**
   * Bytewords joined by hyphens.
   *
   * @return the codec
   */
  public static WordCodec bytewordsUri() {
    return of(SchemeSpec.BYTEWORDS_URI);
  }

  /**
   * The first and last letters of Bytewords, run together.
   *
   * @return the codec
   */
  public static WordCodec bytewordsMinimal() {
    return of(SchemeSpec.BYTEWORDS_MINIMAL);
  }

  /**
   * The words of RFC 2289, with the sixword gem's padding.
   *
   * @return the codec
   */
  public static WordCodec sixword() {
    return of(SchemeSpec.SIXWORD);
  }

  /**
   * The words of RFC 2289, for whole blocks of eight bytes.
   *
   * @return the codec
   */
  public static WordCodec sixwordStrict() {
    return of(SchemeSpec.SIXWORD_STRICT);
  }

  /**
   * Bubble Babble.
   *
   * @return the codec
   */
  public static WordCodec bubblebabble() {
    return of(SchemeSpec.BUBBLEBABBLE);
  }

  /**
   * The PGP word list. Another list for it has 512 words: the even ones, then the odd ones.
   *
   * @return the codec
   */
  public static WordCodec pgp() {
    return of(SchemeSpec.PGP);
  }

  /**
   * The words of niceware.
   *
   * @return the codec
   */
  public static WordCodec niceware() {
    return of(SchemeSpec.NICEWARE);
  }

  /**
   * The words of meeb/humanencoding, given its {@code wordlist_v1.py} or another 65,536 words.
   *
   * @param wordlist the list
   * @return the codec
   */
  public static WordCodec humanencoding(WordTable wordlist) {
    return named("humanencoding", wordlist);
  }

  /**
   * As {@link #humanencoding}, but writing and demanding the checksum.
   *
   * @param wordlist the list
   * @return the codec
   */
  public static WordCodec humanencodingCheck(WordTable wordlist) {
    return named("humanencoding-check", wordlist);
  }

  /**
   * ASCII letters and spaces as the cat sounds of cat2text.
   *
   * @return the codec
   */
  public static WordCodec catText() {
    return of(SchemeSpec.CAT_TEXT);
  }

  /**
   * Any bytes as the cat sounds of cat2text.
   *
   * @return the codec
   */
  public static WordCodec catBytes() {
    return of(SchemeSpec.CAT_BYTES);
  }

  private static WordCodec of(SchemeSpec spec) {
    WordCodec codec = DEFAULTS.get(spec);
    if (codec == null) {

      codec =
          WordCodec.of(
              spec, Schemes.usualTable(spec), spec.detectsLanguage() ? new Languages(spec) : null);
      codec = Objects.requireNonNullElse(DEFAULTS.putIfAbsent(spec, codec), codec);
    }
    return codec;
  }
}
