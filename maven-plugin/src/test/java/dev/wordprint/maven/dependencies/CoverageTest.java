package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
  @ParameterizedTest
  @ValueSource(strings = {"reactor build", "reactor build merged", "module test", "module runtime"})
  void aHeaderIsReadAsItWasWritten(String header) {
    assertThat(Coverage.ofHeader(header).header()).isEqualTo(header);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reactor", "reactor all", "reactor build signed", "merged reactor build"})
  void aWordThatIsNotKnownIsNotPassedOver(String header) {
    assertThatThrownBy(() -> Coverage.ofHeader(header)).hasMessageContaining("use a newer one");
  }

  @Test
  void aCommentNamesAClassPathAndNoMore() {
    String comment = "# Dependencies of the module in scope %s. Keep this line";
    assertThat(Coverage.ofComment(comment.formatted("test")))
        .contains(new Coverage(Extent.TEST, false, false));
    assertThat(Coverage.ofComment(comment.formatted("build"))).isEmpty();
  }
}
