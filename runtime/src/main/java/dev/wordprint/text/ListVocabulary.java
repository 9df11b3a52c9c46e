package dev.wordprint.text;

import dev.wordprint.LetterCase;
import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.table.PagedTable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The words of a table. What speeds up bulk work or tolerant lookup is made only once it is needed,
 * so a short clean phrase runs straight on the compiled table. Threads may race to make it; the
 * results are equal and have only final fields.
 */
public class ListVocabulary implements Vocabulary {
  private final PagedTable table;
  private final Map<LetterCase, PackedWords> packed = new ConcurrentHashMap<>();
  private final Map<Character, Boolean> used = new ConcurrentHashMap<>();
  private @Nullable Scan lookup;
  private @Nullable LooseIndex loose;
  private int demand;

  public ListVocabulary(WordTable table) {
    this.table = (PagedTable) table;
  }

  public final WordTable table() {
    return table;
  }

  @Override
  public String name() {
    return Bundled.nameOf(table).orElse("the list");
  }

  @Override
  public String word(int symbol) {
    return table.word(symbol);
  }

  @Override
  public final int exact(CharSequence text, int start, int end) {
    return table.indexOf(text, start, end);
  }

  @Override
  public int respelled(String typed) {
    // A capital I may be either i of Turkish, which only the loose lookup weighs.
    return typed.indexOf('I') >= 0 && uses(Spelling.DOTLESS_I) && approximate(typed) == AMBIGUOUS
        ? UNKNOWN
        : Vocabulary.super.respelled(typed);
  }

  @Override
  public final boolean mayBeEnglish() {
    return runTogetherWidth() == 0
        && Bundled.LANGUAGES.indexOf(name()) <= 0
        && table.words().stream().allMatch(Spelling::isAscii);
  }

  @Override
  public final boolean hasCaseTwins() {
    return uses(Spelling.DOTLESS_I) && loose().hasCaseTwins();
  }

  @Override
  public int approximate(String typed) {
    return loose().find(typed);
  }

  @Override
  public int[] nearest(String typed) {
    return loose().nearest(typed);
  }

  @Override
  public final boolean uses(char c) {
    Boolean known = used.get(c);
    if (known == null) {
      known = table.uses(c);
      used.put(c, known);
    }
    return known;
  }

  @Override
  public final boolean isIdeographic() {
    return Character.isIdeographic(table.word(0).codePointAt(0)) && loose().isIdeographic();
  }

  @Override
  public final int scan(TextWindow window, byte separator, int[] symbols, int from) {
    Scan fast = lookup;
    if (fast == null) {
      PackedWords words = packed(LetterCase.AS_LISTED, 1);
      if (words == null) {
        return from;
      }
      fast = Scan.of(table, words, runTogetherWidth() > 0);
      lookup = fast;
    }
    return fast.scan(window, separator, symbols, from);
  }

  @Override
  public final @Nullable PackedWords packed(LetterCase letterCase, int words) {
    PackedWords known = packed.get(letterCase);
    if (known == null) {
      // Packing costs about as much as handling each word of the list once.
      if (demand < table.size()) {
        demand += words;
        return null;
      }
      known = new PackedWords(this, table.size(), letterCase);
      packed.put(letterCase, known);
    }
    return known;
  }

  private LooseIndex loose() {
    LooseIndex index = loose;
    if (index == null) {
      index = new LooseIndex(table);
      loose = index;
    }
    return index;
  }
}
