package dev.wordprint.wordlists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordTableTest {
  @ParameterizedTest
  @CsvSource({
    "2,w",
    "3,w",
    "4097,w",
    "65536,w",
    "300000,w",
    "5000,鳥",
    "5000,a-rather-long-word-that-packs-into-no-pair-of-longs-"
  })
  void findsEveryWordAndNoOther(int size, String stem) {
    List<String> words = IntStream.range(0, size).mapToObj(i -> stem + i).toList();
    WordTable table = WordTable.of(words);
    assertThat(table.words()).isEqualTo(words);
    assertThat(IntStream.range(0, size).filter(i -> table.indexOf(words.get(i)) != i)).isEmpty();
    assertThat(IntStream.range(0, size).filter(i -> table.indexOf(stem + (size + i)) != -1))
        .isEmpty();
  }

  @Test
  void looksUpASpan() {
    WordTable birds = WordTable.of(List.of("wren", "robin", "finch"));
    assertThat(birds.indexOf("a finch sang", 2, 7)).isEqualTo(2);
    assertThat(Stream.of("", "finc", "finch ", "wren robin", "Wren", "wren\0").map(birds::indexOf))
        .containsOnly(-1);
  }

  @Test
  void fingerprintsTheDecomposedWords() {
    // printf 'e\xcc\x81\nB\n' | sha256sum
    assertThat(WordTable.of(List.of("é", "B")).fingerprint())
        .isEqualTo("8ae7df0ac4c228ddaae915a0da947cbfe6e9c016f772ea3c7600f413ca118355");
  }

  @Test
  void reportsEveryFaultAtOnce() {
    WordlistException e =
        catchThrowableOfType(
            WordlistException.class,
            () -> WordTable.of(List.of("Straße", "a\u001bb", "STRASSE", "")));
    assertThat(e.problems())
        .containsExactly(
            "word 2: `a\\u001bb` holds the control character U+001B; remove it",
            "word 3: `STRASSE` repeats word 1, `Straße`, but for letter case or Unicode form;"
                + " replace one of them",
            "word 4: `` is empty; remove it or write a word there");
  }

  /** Classes that were generated with layout 1 must keep working. */
  @Test
  void opensLayoutOne() {
    List<String> pages =
        List.of(
            "wren robin finch héron greatspottedwoodpecker 00G000",
            "004000000000000002000003004000000001");
    WordTable table = WordTable.compiled(1, "", 5, 12, 0, pages::get);
    assertThat(
            Stream.of("wren", "robin", "finch", "héron", "greatspottedwoodpecker")
                .map(table::indexOf))
        .containsExactly(0, 1, 2, 3, 4);
    assertThatThrownBy(() -> WordTable.compiled(2, "", 5, 12, 0, pages::get))
        .hasMessageContaining("upgrade");
  }

  /** From Unicode 15, this letter decomposes; from 16, these two compose. */
  @Test
  void charactersNewerThanJdk17AreTheSameOnEveryJdk() {
    List<String> words =
        List.of(
            "\u0430", Character.toString(0x1E030), new String(new int[] {0x11382, 0x113C9}, 0, 2));
    assertThat(WordTable.of(words).words()).isEqualTo(words);
    assertThat(WordTable.of(words).fingerprint())
        .isEqualTo("0272545d97f9f1eaffa2134d7a0bce25dd65f274326bbf385f99c30c6a30d719");
  }
}
