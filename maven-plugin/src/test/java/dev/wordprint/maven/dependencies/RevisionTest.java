package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.dependencies.Revision.Earlier;
import dev.wordprint.maven.dependencies.Revision.Keeping;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionTest {
  private static Set<String> set(String letters) {
    return letters.chars().mapToObj(Character::toString).collect(Collectors.toSet());
  }

  /** The earlier list declares a and b, and has recorded r. */
  @ParameterizedTest
  @CsvSource({
    "ac, '', NOTHING, ac, '', '', false",
    "ac, as, NOTHING, ac, s, '', false",
    "ac, '', RECORDED, ac, '', r, false",
    "ac, rb, RECORDED, ac, rb, '', false",
    "ar, r, RECORDED, ar, '', '', false",
    "ab, s, ALL, ab, s, r, false",
    "ac, '', ALL, ac, '', br, true",
    "a, b, ALL, ab, '', r, true",
    "abc, r, ALL, abc, r, '', true"
  })
  void eachEntryIsHashedKeptOrDropped(
      String surveyed,
      String seen,
      Keeping keeping,
      String declared,
      String recorded,
      String kept,
      boolean merged) {
    Earlier earlier = new Earlier(set("ab"), set("r"), false);
    assertThat(Revision.of(earlier, set(surveyed), set(seen), keeping))
        .isEqualTo(new Revision(set(declared), set(recorded), set(kept), merged));
  }

  @Test
  void onlyAddingKeepsAListMerged() {
    Earlier merged = new Earlier(set("a"), set(""), true);
    assertThat(Revision.of(merged, set("a"), set(""), Keeping.ALL).merged()).isTrue();
    assertThat(Revision.of(merged, set("a"), set(""), Keeping.RECORDED).merged()).isFalse();
    assertThat(Revision.of(Earlier.NONE, set("a"), set(""), Keeping.ALL).merged()).isFalse();
  }
}
