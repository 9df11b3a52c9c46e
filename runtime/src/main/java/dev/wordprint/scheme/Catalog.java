package dev.wordprint.scheme;

import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every scheme by name, with its description and its usual list. */
public enum Catalog {
  CID(
      "cid",
      "bip39-english",
      "any CID, lossless; 27 words that detect three wrong ones and repair one"),
  CID_DIGEST(
      "cid-digest",
      "bip39-english",
      "the digest of a CID, as in ipfs-human-readable-cid; no checksum"),
  RADIX("radix", "bip39-english", "any bytes over a list of any size, with a CRC-32"),
  BIP39("bip39", "bip39-english", "16 to 32 bytes of entropy as a BIP-39 mnemonic"),
  BYTEWORDS(
      "bytewords", "bytewords", "a four-letter word for each byte, with a CRC-32 (BCR-2020-012)"),
  BYTEWORDS_URI("bytewords-uri", "bytewords", "bytewords joined by hyphens"),
  BYTEWORDS_MINIMAL(
      "bytewords-minimal", "bytewords", "the first and last letters of bytewords, run together"),
  SIXWORD(
      "sixword", "rfc2289", "six short words for eight bytes, with parity; pads the last block"),
  SIXWORD_STRICT(
      "sixword-strict", "rfc2289", "sixword for whole blocks only, as in RFC 2289 and RFC 1751"),
  BUBBLEBABBLE("bubblebabble", "", "pronounceable five-letter groups, as from ssh-keygen -B"),
  PGP("pgp", "pgp", "the PGP word list: a word for each byte, from two lists in turn"),
  NICEWARE("niceware", "niceware", "a word for each two bytes; no checksum"),
  HUMANENCODING(
      "humanencoding",
      "",
      "a word for each two bytes, from humanencoding's list, which you supply"),
  HUMANENCODING_CHECK("humanencoding-check", "", "humanencoding with a CRC-32"),
  CAT_TEXT("cat-text", "cat", "letters and spaces as cat sounds, in base 2 to 16 (cat2text)"),
  CAT_BYTES("cat-bytes", "cat", "any bytes as cat sounds, in base 2 to 16 (cat2text)");

  public static final int DEFAULT_BASE = 4;

  private final String id;
  private final String list;
  private final String description;

  Catalog(String id, String list, String description) {
    this.id = id;
    this.list = list;
    this.description = description;
  }

  public static Catalog named(String name) {
    for (Catalog entry : values()) {
      if (entry.id.equals(name)) {
        return entry;
      }
    }
    throw new IllegalArgumentException(
        Printable.quote(name) + " is not a scheme; choose one of " + String.join(", ", names()));
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Catalog::id).toList();
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public boolean spellsCids() {
    return this == CID || this == CID_DIGEST;
  }

  public boolean detectsLanguage() {
    return this == CID || this == BIP39;
  }

  public boolean hasBase() {
    return this == CAT_TEXT || this == CAT_BYTES;
  }

  public boolean needsUsersList() {
    return this == HUMANENCODING || this == HUMANENCODING_CHECK;
  }

  /** Returns the list to use when none is named, or null for a scheme without one. */
  public @Nullable WordTable defaultTable() {
    if (needsUsersList()) {
      throw new IllegalArgumentException(
          id
              + " needs its word list, which is under the LGPL and not bundled; get"
              + " humanencoding/wordlist_v1.py from https://github.com/meeb/humanencoding and pass"
              + " it as it is: -w FILE to the command, -Dwords.wordlist=FILE to Maven,"
              + " WordTable.read(path) in Java");
    }
    return list.isEmpty() ? null : Bundled.table(list);
  }

  /** Makes the scheme over a table that fits it. */
  public Scheme create(@Nullable WordTable table, int base) {
    if (table == null) {
      return new BubbleBabble();
    }
    return switch (this) {
      case CID -> new CidScheme(table);
      case CID_DIGEST -> new CidDigest(table);
      case RADIX -> new Radix(table);
      case BIP39 -> new Bip39(table);
      case BYTEWORDS -> Bytewords.joinedBy(" ", table);
      case BYTEWORDS_URI -> Bytewords.joinedBy("-", table);
      case BYTEWORDS_MINIMAL -> Bytewords.minimal(table);
      case SIXWORD, SIXWORD_STRICT -> new Sixword(table, this == SIXWORD_STRICT);
      case BUBBLEBABBLE ->
          throw new IllegalArgumentException("bubblebabble takes no word list; leave it out");
      case PGP -> new Pgp(table);
      case NICEWARE -> new Niceware(table);
      case HUMANENCODING, HUMANENCODING_CHECK ->
          new HumanEncoding(table, this == HUMANENCODING_CHECK);
      case CAT_TEXT, CAT_BYTES -> new Cat(table, this == CAT_TEXT, base);
    };
  }
}
