package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words of a list as they were found, with their places and the faults seen so far. */
public final class Draft {
  public static final int MAX_WORDS = 1 << 20;
  public static final int MAX_WORD_LENGTH = 64;
  private static final int MAX_FAULTS = 100;

  private record Fault(int line, String text) {}

  private final @Nullable String file;
  private final List<String> words = new ArrayList<>();
  private int[] lines = new int[16];
  private final List<Fault> faults = new ArrayList<>();
  private int faultCount;

  /** Starts the list of a file; without one, a word's place is its number. */
  public Draft(@Nullable String file) {
    this.file = file == null ? null : Printable.escape(file);
  }

  public static Draft of(List<String> words) {
    Draft draft = new Draft(null);
    int number = 0;
    for (String word : words) {
      draft.add(++number, word);
    }
    return draft;
  }

  /** Adds the next word, or throws if the list has passed a limit. */
  public void add(int line, String text) {
    requireRoom(line, words.size());
    // Composition shortens a text by a factor of four at most; it is quadratic on long ones.
    String word = text.length() > 8 * MAX_WORD_LENGTH ? text : Spelling.composed(text);
    if (word.codePointCount(0, word.length()) > MAX_WORD_LENGTH) {
      throw fatal(
          line,
          Printable.quote(word)
              + " is longer than "
              + MAX_WORD_LENGTH
              + " characters; write one word on each line");
    }
    lines = words.size() < lines.length ? lines : Arrays.copyOf(lines, 2 * lines.length);
    lines[words.size()] = line;
    words.add(word);
  }

  /** Throws if a list with so many words has no room for another. */
  public void requireRoom(int line, int count) {
    if (count >= MAX_WORDS) {
      throw fatal(line, "the list has more than " + MAX_WORDS + " words; shorten it");
    }
  }

  /** Records a fault at a line, or of the whole list at line 0. */
  public void fault(int line, String text) {
    if (++faultCount <= MAX_FAULTS || line == 0) {
      faults.add(new Fault(line, text));
    }
  }

  /** Records a fault after which reading cannot go on, and returns what to throw. */
  public WordlistException fatal(int line, String text) {
    faults.add(new Fault(line, text));
    faultCount++;
    return failure();
  }

  /** Checks the words alone. */
  public CheckedList check() {
    return check(null, "");
  }

  /** Checks the words, their fit to a scheme if one is given, and a fingerprint unless empty. */
  public CheckedList check(@Nullable String scheme, String pin) {
    String fingerprint = Fingerprint.of(words);
    if (words.size() < 2) {
      fault(
          0,
          "a list needs at least 2 words, but this has "
              + words.size()
              + "; write one word on each line");
    }
    if (!fingerprint.equals(Fingerprint.IPFS_HUMAN_READABLE_CID)) {
      checkWords();
    }
    if (scheme != null) {
      SchemeFit.check(scheme, words, fingerprint, (i, text) -> fault(i < 0 ? 0 : lines[i], text));
    }
    if (!pin.isEmpty() && !pin.equalsIgnoreCase(fingerprint)) {
      fault(
          0,
          "the list's fingerprint is "
              + fingerprint
              + ", not the pinned "
              + Printable.escape(pin)
              + "; undo the edit, or change the pin if no phrase in use depends on the old list");
    }
    if (faultCount > 0) {
      throw failure();
    }
    return new CheckedList(List.copyOf(words), fingerprint);
  }

  private void checkWords() {
    TextIndex seen = new TextIndex(words.size(), i -> Spelling.identity(words.get(i)));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String flaw = flaw(word);
      if (!flaw.isEmpty()) {
        fault(lines[i], Printable.quote(word) + " " + flaw);
      }
      int first = seen.putIfAbsent(i);
      if (first >= 0) {
        String other = words.get(first);
        fault(
            lines[i],
            Printable.quote(word)
                + " repeats "
                + (file == null ? "word " : "line ")
                + lines[first]
                + (other.equals(word)
                    ? ""
                    : ", " + Printable.quote(other) + ", but for letter case or Unicode form")
                + "; replace one of them");
      }
    }
  }

  private static String flaw(String word) {
    if (word.codePoints().allMatch(Spelling::isInvisible)) {
      return "is empty; remove it or write a word there";
    }
    for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      int c = word.codePointAt(at);
      if (Spelling.isSpace(c)) {
        return "holds whitespace; write one word on each line, and start a title or comment with #";
      }
      if (c == 0xFFFD) {
        return "holds U+FFFD, the mark of a letter lost in a change of encoding; restore the"
            + " letter";
      }
      // Persian words and emoji are spelled with the joiners, and flags with the tags.
      boolean spells = c == 0x200C || c == 0x200D || (c >= 0xE0020 && c <= 0xE007F);
      if (Printable.isHidden(c) && !spells) {
        return String.format(Locale.ROOT, "holds the control character U+%04X; remove it", c);
      }
    }
    return "";
  }

  private WordlistException failure() {
    faults.sort(Comparator.comparingInt(Fault::line));
    List<String> problems = new ArrayList<>();
    for (Fault fault : faults) {
      problems.add(place(fault.line()) + fault.text());
    }
    if (faultCount > faults.size()) {
      problems.add(place(0) + "and " + (faultCount - faults.size()) + " more faults");
    }
    return new WordlistException(problems);
  }

  private String place(int line) {
    if (file == null) {
      return line == 0 ? "" : "word " + line + ": ";
    }
    return file + (line == 0 ? "" : ":" + line) + ": ";
  }
}
