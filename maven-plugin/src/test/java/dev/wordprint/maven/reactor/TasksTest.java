package dev.wordprint.maven.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TasksTest {
  @ParameterizedTest
  @CsvSource({
    "clean package, false, false, 0",
    "clean verify, true, false, 0",
    "install site, true, false, 0",
    "install before:clean, true, false, 0",
    "verify gpg:sign exec:exec@show, true, false, 2",
    "deploy nexus-staging:release verify, true, true, 0",
    "package deploy:deploy@mirror, true, true, 1",
    "package central-publishing:0.9.0:publish, true, true, 1",
    "package deploy:deploy-file site-deploy, false, false, 0",
    "after:deploy, true, true, 0"
  })
  void theExtensionReleasesFromVerifyOnAndAtAnyUpload(
      String given, boolean releases, boolean uploads, int lastGoals) {
    Tasks tasks = new Tasks(List.of(given.split(" ")));
    assertThat(tasks.release()).isEqualTo(releases);
    assertThat(tasks.upload()).isEqualTo(uploads);
    assertThat(tasks.lastGoals()).isEqualTo(lastGoals);
  }

  @ParameterizedTest
  @CsvSource({
    "words:dependencies, true, false, true",
    "clean words:dependencies@one verify, true, false, false",
    "test dev.wordprint:words-maven-plugin:1.0:dependencies, true, true, false",
    "project-info-reports:dependencies, false, false, true",
    "org.other:words:1:dependencies verify, false, false, false"
  })
  void onlyThisPluginsGoalCounts(String given, boolean named, boolean before, boolean goals) {
    Tasks tasks = new Tasks(List.of(given.split(" ")));
    assertThat(tasks.nameOwnGoal("dependencies")).isEqualTo(named);
    assertThat(tasks.precede("dependencies")).isEqualTo(before);
    assertThat(tasks.areAllGoals()).isEqualTo(goals);
  }
}
