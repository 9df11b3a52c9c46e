package dev.wordprint.maven.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Scope;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnnouncementTest {
  private static final Announcement.Phrase ALL =
      new Announcement.Phrase("all.words", Scope.RELEASE, true, "one");
  private static final Announcement.Phrase PART =
      new Announcement.Phrase("part.words", Scope.PART, false, "two");
  private static final Announcement.Phrase MODULE =
      new Announcement.Phrase("a.words", Scope.MODULE, false, "three");
  private static final Announcement.Phrase GIVEN =
      new Announcement.Phrase("dist.words", Scope.GIVEN, false, "four");

  @Test
  void theReleasePhraseComesLast() {
    assertThat(Announcement.of(List.of(GIVEN, ALL), 2))
        .isEqualTo(
            new Announcement(
                List.of("Phrase of dist.words: four"), Optional.of("Release phrase: one")));
  }

  @Test
  void aPartIsNotTheRelease() {
    assertThat(Announcement.of(List.of(PART), 2))
        .isEqualTo(new Announcement(List.of("Phrase of part.words: two"), Optional.empty()));
    assertThat(Announcement.of(List.of(MODULE), 2).others().get(0))
        .startsWith("No phrase covers every module");
  }

  @Test
  void neitherGivenFilesNorOneOfTwoManifestsAreTheRelease() {
    assertThat(Announcement.of(List.of(GIVEN), 1).release()).isEmpty();
    Announcement.Phrase second =
        new Announcement.Phrase("other.words", Scope.RELEASE, true, "five");
    assertThat(Announcement.of(List.of(ALL, second), 2).release()).isEmpty();
  }
}
