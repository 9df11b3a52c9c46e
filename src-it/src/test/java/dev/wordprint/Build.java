package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run of Maven that has ended. Its log has LF line ends, `/` in paths, and no colours. */
record Build(boolean passed, String log) {
  Build {
    log =
        log.replaceAll("\u001b\\[[0-9;]*m", "")
            .replace("\r\n", "\n")
            .replace(File.separatorChar, '/');
  }

  Build passes(String... texts) {
    assertThat(passed).as(log).isTrue();
    assertThat(log).contains("BUILD SUCCESS");
    return says(texts);
  }

  /** Asserts a failure without a stack trace. */
  Build fails(String... texts) {
    assertThat(passed).as(log).isFalse();
    assertThat(log).doesNotContain("BUILD SUCCESS", "\tat ");
    return says(texts);
  }

  private Build says(String... texts) {
    for (String text : texts) {
      assertThat(log).contains(text.replace(File.separatorChar, '/'));
    }
    return this;
  }

  Build omits(String... texts) {
    assertThat(log).doesNotContain(texts);
    return this;
  }

  Build logs(String regex) {
    assertThat(log).containsPattern(regex);
    return this;
  }

  Build saysTimes(int times, String text) {
    assertThat(log.split(Pattern.quote(text), -1).length - 1).as(log).isEqualTo(times);
    return this;
  }

  /** Returns the first release phrase. */
  String phrase() {
    return wordsAfter("Release phrase");
  }

  /** Returns the phrase of a manifest that is not the release's. */
  String phraseOf(String manifest) {
    return wordsAfter("Phrase of " + manifest);
  }

  private String wordsAfter(String label) {
    Matcher phrase = Pattern.compile(Pattern.quote(label) + ": ([a-z-]+)").matcher(log);
    assertThat(phrase.find()).as(log).isTrue();
    return phrase.group(1);
  }

  /** Returns the one release phrase, which must be the last thing that the build says. */
  String closingPhrase() {
    saysTimes(1, "Release phrase: ");
    List<String> lines =
        log.lines()
            .filter(line -> line.matches("\\[INFO] \\S.*") && !line.contains("optional profiles"))
            .toList();
    assertThat(lines).last().asString().matches("\\[INFO] Release phrase: ([a-z]+-){26}[a-z]+");
    return phrase();
  }
}
