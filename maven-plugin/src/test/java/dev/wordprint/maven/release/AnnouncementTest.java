package dev.wordprint.maven.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Scope;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnnouncementTest {
  private static final Announcement.Phrase ALL =
      new Announcement.Phrase("all.words", Scope.RELEASE, true, true, "one");
  private static final Announcement.Phrase PART =
      new Announcement.Phrase("part.words", Scope.PART, true, false, "two");
  private static final Announcement.Phrase MODULE =
      new Announcement.Phrase("a.words", Scope.MODULE, false, false, "three");
  private static final Announcement.Phrase GIVEN =
      new Announcement.Phrase("dist.words", Scope.GIVEN, false, false, "four");

  @Test
  void theAggregateSpeaksForTheModules() {
    assertThat(Announcement.of(List.of(MODULE, GIVEN, ALL), Set.of(), 2))
        .isEqualTo(
            new Announcement(
                List.of("Phrase of dist.words: four"), Optional.of("Release phrase: one")));
  }

  @Test
  void aPartIsNotTheRelease() {
    assertThat(Announcement.of(List.of(PART), Set.of(), 2))
        .isEqualTo(new Announcement(List.of("Phrase of part.words: two"), Optional.empty()));
    assertThat(Announcement.of(List.of(MODULE), Set.of(), 2).others().get(0))
        .startsWith("No phrase covers every module");
  }

  @Test
  void noOtherPhraseTakesThePlaceOfOneThatIsWithheld() {
    assertThat(Announcement.of(List.of(GIVEN), Set.of(), 1).release()).isEmpty();
    assertThat(Announcement.of(List.of(MODULE, GIVEN, ALL), Set.of(ALL), 2))
        .isEqualTo(new Announcement(List.of("Phrase of dist.words: four"), Optional.empty()));
  }
}
