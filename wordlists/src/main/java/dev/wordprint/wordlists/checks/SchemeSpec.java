package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Names;
import java.util.Arrays;
import java.util.List;

/** Every fact about each scheme but its algorithm. The processor and the codecs both ask here. */
public enum SchemeSpec {
  CID(
      "cid",
      2048,
      "bip39-english",
      Assurance.STRONG,
      "any CID, lossless; 27 words that detect three wrong ones and repair slips"),
  CID_DIGEST(
      "cid-digest",
      2048,
      "bip39-english",
      Assurance.NONE,
      "the digest of a CID, as in ipfs-human-readable-cid; no checksum"),
  RADIX(
      "radix",
      0,
      "bip39-english",
      Assurance.STRONG,
      "any bytes over a list of any size, with a CRC-32"),
  BIP39(
      "bip39",
      2048,
      "bip39-english",
      Assurance.WEAK,
      "16 to 32 bytes of entropy as a BIP-39 mnemonic"),
  BYTEWORDS(
      "bytewords",
      256,
      "bytewords",
      Assurance.STRONG,
      "a four-letter word for each byte, with a CRC-32 (BCR-2020-012)"),
  BYTEWORDS_URI("bytewords-uri", 256, "bytewords", Assurance.STRONG, "bytewords joined by hyphens"),
  BYTEWORDS_MINIMAL(
      "bytewords-minimal",
      256,
      "bytewords",
      Assurance.STRONG,
      "the first and last letters of bytewords, run together"),
  SIXWORD(
      "sixword",
      2048,
      "rfc2289",
      Assurance.PARITY,
      "six short words for eight bytes, with parity; pads the last block"),
  SIXWORD_STRICT(
      "sixword-strict",
      2048,
      "rfc2289",
      Assurance.PARITY,
      "sixword for whole blocks only, as in RFC 2289 and RFC 1751"),
  BUBBLEBABBLE(
      "bubblebabble",
      -1,
      "",
      Assurance.WEAK,
      "pronounceable five-letter groups, as from ssh-keygen -B"),
  PGP(
      "pgp",
      512,
      "pgp",
      Assurance.NONE,
      "the PGP word list: a word for each byte, from two lists in turn"),
  NICEWARE("niceware", 65536, "niceware", Assurance.NONE, "a word for each two bytes; no checksum"),
  HUMANENCODING(
      "humanencoding",
      65536,
      "",
      Assurance.NONE,
      "a word for each two bytes, from humanencoding's list, which you supply"),
  HUMANENCODING_CHECK(
      "humanencoding-check", 65536, "", Assurance.STRONG, "humanencoding with a CRC-32"),
  CAT_TEXT(
      "cat-text",
      16,
      "cat",
      Assurance.NONE,
      "letters and spaces as cat sounds, in base 2 to 16 (cat2text)"),
  CAT_BYTES(
      "cat-bytes",
      16,
      "cat",
      Assurance.NONE,
      "any bytes as cat sounds, in base 2 to 16 (cat2text)");

  /** How much it means that words decode. */
  public enum Assurance {
    NONE,
    /** A few bits for each short sentence, so a word too many or too few does not get through. */
    PARITY,
    /** A few bits for the whole. */
    WEAK,
    /** 32 bits or more. */
    STRONG
  }

  /** The words of humanencoding that announce padding and a checksum. */
  public static final String PADDING_WORD = "null";

  public static final String CHECKSUM_WORD = "check";

  /** What stands for a space among cat sounds. */
  public static final String CAT_SPACE = ";";

  private final String id;
  private final int listSize;
  private final String usualList;
  private final Assurance check;
  private final String description;

  SchemeSpec(String id, int listSize, String usualList, Assurance check, String description) {
    this.id = id;
    this.listSize = listSize;
    this.usualList = usualList;
    this.check = check;
    this.description = description;
  }

  public static SchemeSpec named(String name) {
    for (SchemeSpec scheme : values()) {
      if (scheme.id.equalsIgnoreCase(name)) {
        return scheme;
      }
    }
    throw new BadInputException(Names.unknown(name, "a scheme", names()));
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(SchemeSpec::id).toList();
  }

  /** Returns the schemes that take a list. */
  public static List<SchemeSpec> withLists() {
    return Arrays.stream(values()).filter(SchemeSpec::takesList).toList();
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public Assurance check() {
    return check;
  }

  public boolean takesList() {
    return listSize >= 0;
  }

  /** Returns the size that a list must have, or 0 if any will do. */
  public int listSize() {
    return listSize;
  }

  /** Returns the bundled list that is used when none is named, or an empty string. */
  public String usualList() {
    if (takesList() && usualList.isEmpty()) {
      throw new BadInputException(
          id
              + " needs its word list, which is under the LGPL and not bundled; get"
              + " humanencoding/wordlist_v1.py from https://github.com/meeb/humanencoding and pass"
              + " it as it is: -w FILE to the command, -Dwords.wordlist=FILE to Maven,"
              + " WordTable.read(path) in Java");
    }
    return usualList;
  }

  /** Returns which other list is in use under this scheme's name, or an empty string. */
  public String rivalList() {
    return switch (this) {
      case NICEWARE ->
          "uses the list of niceware 4; for a phrase from niceware 3 or earlier, pass that"
              + " version's lib/wordlist.js as the word list";
      case CID_DIGEST ->
          "uses "
              + usualList
              + "; for a phrase from ipfs-human-readable-cid, pass its"
              + " internal/wordlist/wordlist.go as the word list";
      default -> "";
    };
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

  /** Returns why a word, in lower case, cannot be in this scheme's list, or an empty string. */
  String clash(String word) {
    return switch (this) {
      case SIXWORD ->
          word.matches(".*[1-7]") ? "ends in a digit, which marks padding in " + id : "";
      case CAT_TEXT, CAT_BYTES ->
          word.contains(CAT_SPACE) ? "holds `" + CAT_SPACE + "`, which is reserved in " + id : "";
      case BYTEWORDS_URI ->
          word.contains("-") ? "holds `-`, which separates the words of " + id : "";
      case HUMANENCODING, HUMANENCODING_CHECK ->
          word.equals(PADDING_WORD) || word.equals(CHECKSUM_WORD) ? "is reserved in " + id : "";
      default -> "";
    };
  }

  /** Tells whether {@link #clash} refuses anything, since asking it loads a whole table. */
  boolean reservesWords() {
    return !(clash(PADDING_WORD) + clash(CAT_SPACE + "-1")).isEmpty();
  }
}
