package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.text.Names;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds a list against what a {@link SchemeSpec} demands. */
public final class SchemeFit {
  /** Receives a fault of the word at an index, or of the whole list at -1. */
  public interface Faults {
    void add(int index, String fault);
  }

  private SchemeFit() {}

  public static boolean fits(SchemeSpec scheme, WordTable table) {
    int size = scheme.listSize();
    return (size == 0 || size == table.size()) && faults(scheme, table).isEmpty();
  }

  /** Throws the first way in which the table does not fit the scheme, if there is one. */
  public static void require(SchemeSpec scheme, WordTable table) {
    List<String> faults = faults(scheme, table);
    if (!faults.isEmpty()) {
      throw new WordlistException(faults.subList(0, 1));
    }
  }

  private static List<String> faults(SchemeSpec scheme, WordTable table) {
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
    List<String> names = SchemeSpec.withLists().stream().map(SchemeSpec::id).toList();
    if (names.stream().anyMatch(scheme::equalsIgnoreCase)) {
      check(SchemeSpec.named(scheme), words, fingerprint, faults);
    } else {
      faults.add(-1, Names.unknown(scheme, "a scheme that takes a word list", names));
    }
  }

  private static void check(
      SchemeSpec scheme, List<String> words, String fingerprint, Faults faults) {
    if (!scheme.takesList()) {
      faults.add(-1, scheme.id() + " takes no word list; leave it out");
      return;
    }
    int size = scheme.listSize();
    if (size != 0 && size != words.size()) {
      faults.add(
          -1,
          scheme.id()
              + " needs "
              + size
              + " words, but the list has "
              + words.size()
              + "; "
              + (size > words.size() ? "add " : "remove ")
              + Math.abs(size - words.size())
              + ", or use radix, which takes any size");
    }
    if (fingerprint.equals(Fingerprint.IPFS_HUMAN_READABLE_CID)
        && scheme != SchemeSpec.CID_DIGEST) {
      faults.add(
          -1,
          "the list of ipfs-human-readable-cid holds `abuse` twice; use it with cid-digest only");
    }
    if (scheme == SchemeSpec.BYTEWORDS_MINIMAL) {
      checkAbbreviations(words, faults);
    } else if (scheme.reservesWords()) {
      for (int i = 0; i < words.size(); i++) {
        String clash = scheme.clash(Spelling.folded(words.get(i)));
        if (!clash.isEmpty()) {
          faults.add(i, Printable.quote(words.get(i)) + " " + clash + "; replace the word");
        }
      }
    }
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
