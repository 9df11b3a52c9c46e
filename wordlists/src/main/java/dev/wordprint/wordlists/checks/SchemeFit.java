package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What each scheme demands of a list. The processor and the codecs both ask here. */
public final class SchemeFit {
  /** Receives a fault of the word at an index, or of the whole list at -1. */
  public interface Faults {
    void add(int index, String fault);
  }

  private SchemeFit() {}

  /** Returns the schemes that take a list. */
  public static List<String> schemes() {
    return List.of(
        "cid",
        "cid-digest",
        "radix",
        "bip39",
        "bytewords",
        "bytewords-uri",
        "bytewords-minimal",
        "sixword",
        "sixword-strict",
        "humanencoding",
        "humanencoding-check",
        "niceware",
        "pgp",
        "cat-text",
        "cat-bytes");
  }

  /** Returns the size that a scheme demands, or 0 if any will do. */
  private static int size(String scheme) {
    return switch (scheme) {
      case "cid", "cid-digest", "bip39", "sixword", "sixword-strict" -> 2048;
      case "bytewords", "bytewords-uri", "bytewords-minimal" -> 256;
      case "humanencoding", "humanencoding-check", "niceware" -> 65536;
      case "pgp" -> 512;
      case "cat-text", "cat-bytes" -> 16;
      default -> 0;
    };
  }

  public static boolean fits(String scheme, WordTable table) {
    return faults(scheme, table).isEmpty();
  }

  /** Throws the first way in which the table does not fit the scheme, if there is one. */
  public static void require(String scheme, WordTable table) {
    List<String> faults = faults(scheme, table);
    if (!faults.isEmpty()) {
      throw new WordlistException(faults.subList(0, 1));
    }
  }

  private static List<String> faults(String scheme, WordTable table) {
    List<String> faults = new ArrayList<>();
    check(
        scheme,
        table.words(),
        table.fingerprint(),
        (index, fault) -> faults.add(index < 0 ? fault : "word " + (index + 1) + ": " + fault));
    return faults;
  }

  /** Reports every way in which the words do not fit the scheme. */
  public static void check(String scheme, List<String> words, String fingerprint, Faults faults) {
    if (!schemes().contains(scheme)) {
      faults.add(
          -1,
          Printable.quote(scheme)
              + " is not a scheme that takes a word list; choose one of "
              + String.join(", ", schemes()));
      return;
    }
    int size = size(scheme);
    if (size != 0 && size != words.size()) {
      faults.add(
          -1,
          scheme
              + " needs "
              + size
              + " words, but the list has "
              + words.size()
              + "; "
              + (size > words.size() ? "add " : "remove ")
              + Math.abs(size - words.size())
              + ", or use radix, which takes any size");
    }
    if (fingerprint.equals(Fingerprint.IPFS_HUMAN_READABLE_CID) && !scheme.equals("cid-digest")) {
      faults.add(
          -1,
          "the list of ipfs-human-readable-cid holds `abuse` twice; use it with cid-digest only");
    }
    if (scheme.equals("bytewords-minimal")) {
      checkAbbreviations(words, faults);
    } else if (scheme.matches("humanencoding.*|sixword|cat-.*|bytewords-uri")) {
      for (int i = 0; i < words.size(); i++) {
        String clash = clash(scheme, words.get(i));
        if (!clash.isEmpty()) {
          faults.add(i, Printable.quote(words.get(i)) + " " + clash + "; replace the word");
        }
      }
    }
  }

  private static String clash(String scheme, String word) {
    String folded = Spelling.folded(word);
    return switch (scheme) {
      case "sixword" ->
          folded.matches(".*[1-7]") ? "ends in a digit, which marks padding in sixword" : "";
      case "cat-text", "cat-bytes" ->
          folded.contains(";") ? "holds `;`, which is reserved in " + scheme : "";
      case "bytewords-uri" ->
          folded.contains("-") ? "holds `-`, which separates the words of bytewords-uri" : "";
      default -> folded.equals("null") || folded.equals("check") ? "is reserved in " + scheme : "";
    };
  }

  private static void checkAbbreviations(List<String> words, Faults faults) {
    Map<String, String> seen = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String pair = abbreviation(word);
      String other = seen.putIfAbsent(Spelling.folded(pair), word);
      if (!pair.matches("[a-zA-Z]{2}")) {
        faults.add(
            i,
            Printable.quote(word)
                + " must start and end with a letter from a to z for bytewords-minimal; replace the"
                + " word");
      } else if (other != null) {
        faults.add(
            i,
            Printable.quote(word)
                + " has the first and last letters of "
                + Printable.quote(other)
                + ", so bytewords-minimal cannot tell them apart; replace one");
      }
    }
  }

  /** Returns a word's minimal Bytewords form: its first and last letters. */
  public static String abbreviation(String word) {
    return word.isEmpty() ? word : word.substring(0, 1) + word.charAt(word.length() - 1);
  }
}
