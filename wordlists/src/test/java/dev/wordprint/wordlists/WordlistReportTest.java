package dev.wordprint.wordlists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordlistReportTest {
  @Test
  void describesAList() {
    WordlistReport report =
        WordlistReport.of(
            WordTable.of(List.of("cat", "Cart", "act", "cut", "catalog", "dog", "emu", "owl")));
    assertThat(report.oneEditPairs())
        .containsExactlyInAnyOrder(
            List.of("cat", "Cart"), List.of("act", "cat"), List.of("cat", "cut"));
    assertThat(report.toString())
        .contains(
            "words:          8",
            "bits per word:  3.00",
            "word length:    3 to 7, mean 3.6",
            "unique prefix:  4",
            "prefix words:   1 (cat)",
            "one edit apart: 3 (")
        .endsWith("fits:           radix");
  }

  @Test
  void countsThePairsOfALargeList() {
    List<String> hex =
        IntStream.range(0, 65536).mapToObj(i -> HexFormat.of().toHexDigits((short) i)).toList();
    WordlistReport report = WordlistReport.of(WordTable.of(hex));
    long substitutions = 65536L * 4 * 15 / 2;
    long swaps = 3L * 256 * (16 * 15 / 2);
    assertThat(report.oneEditPairCount()).isEqualTo(substitutions + swaps);
    assertThat(report.schemes())
        .containsExactly("radix", "niceware", "humanencoding", "humanencoding-check");
  }
}
