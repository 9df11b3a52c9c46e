package dev.wordprint;

import dev.wordprint.decoding.Languages;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeFit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final Map<Catalog, WordCodec> DEFAULTS = new ConcurrentHashMap<>();

  private WordCodecs() {}

  /** Returns the names of all schemes. */
  public static List<String> names() {
    return Catalog.names();
  }

  /** Returns one line about a scheme. */
  public static String description(String scheme) {
    return Catalog.named(scheme).description();
  }

  /**
   * Returns a scheme's codec over its usual list.
   *
   * @throws IllegalArgumentException if there is no such scheme, or its list is not bundled
   */
  public static WordCodec named(String scheme) {
    return of(Catalog.named(scheme));
  }

  /**
   * Returns a scheme's codec over a list.
   *
   * @throws IllegalArgumentException if there is no such scheme, or the list does not fit it
   */
  public static WordCodec named(String scheme, WordTable wordlist) {
    Catalog entry = Catalog.named(scheme);
    return WordCodec.of(entry, fitting(entry, wordlist), null);
  }

  /** Binary CIDs, written in English and read in any BIP-39 language. See also {@link CidWords}. */
  public static WordCodec cid() {
    return of(Catalog.CID);
  }

  /** The digest of a binary CID. Matches ipfs-human-readable-cid only with that tool's list. */
  public static WordCodec cidDigest() {
    return of(Catalog.CID_DIGEST);
  }

  /** Any bytes over a list of any size. */
  public static WordCodec radix(WordTable wordlist) {
    return named("radix", wordlist);
  }

  /** BIP-39 mnemonics, written in English and read in any of the ten languages. */
  public static WordCodec bip39() {
    return of(Catalog.BIP39);
  }

  /** Bytewords joined by spaces. */
  public static WordCodec bytewords() {
    return of(Catalog.BYTEWORDS);
  }

  /** Bytewords joined by hyphens. */
  public static WordCodec bytewordsUri() {
    return of(Catalog.BYTEWORDS_URI);
  }

  /** The first and last letters of Bytewords, run together. */
  public static WordCodec bytewordsMinimal() {
    return of(Catalog.BYTEWORDS_MINIMAL);
  }

  /** The words of RFC 2289, with the sixword gem's padding. */
  public static WordCodec sixword() {
    return of(Catalog.SIXWORD);
  }

  /** The words of RFC 2289, for whole blocks of eight bytes. */
  public static WordCodec sixwordStrict() {
    return of(Catalog.SIXWORD_STRICT);
  }

  /** Bubble Babble. */
  public static WordCodec bubblebabble() {
    return of(Catalog.BUBBLEBABBLE);
  }

  /** The PGP word list. Another list for it has 512 words: the even ones, then the odd ones. */
  public static WordCodec pgp() {
    return of(Catalog.PGP);
  }

  /** The words of niceware. */
  public static WordCodec niceware() {
    return of(Catalog.NICEWARE);
  }

  /** The words of meeb/humanencoding, given its {@code wordlist_v1.py} or another 65,536 words. */
  public static WordCodec humanencoding(WordTable wordlist) {
    return named("humanencoding", wordlist);
  }

  /** As {@link #humanencoding}, but writing and demanding the checksum. */
  public static WordCodec humanencodingCheck(WordTable wordlist) {
    return named("humanencoding-check", wordlist);
  }

  /** ASCII letters and spaces as the cat sounds of cat2text. */
  public static WordCodec catText() {
    return of(Catalog.CAT_TEXT);
  }

  /** Any bytes as the cat sounds of cat2text. */
  public static WordCodec catBytes() {
    return of(Catalog.CAT_BYTES);
  }

  static WordTable fitting(Catalog entry, WordTable wordlist) {
    SchemeFit.require(entry.id(), wordlist);
    return wordlist;
  }

  private static WordCodec of(Catalog entry) {
    WordCodec codec = DEFAULTS.get(entry);
    if (codec == null) {

      codec =
          WordCodec.of(
              entry, entry.defaultTable(), entry.detectsLanguage() ? new Languages(entry) : null);
      codec = Objects.requireNonNullElse(DEFAULTS.putIfAbsent(entry, codec), codec);
    }
    return codec;
  }
}
