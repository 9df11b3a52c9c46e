package dev.wordprint.maven.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TasksTest {
  @ParameterizedTest
  @CsvSource({
    "clean package, clean package",
    "clean verify, clean verify +",
    "install site, install + site",
    "install deploy, install deploy +",
    "deploy nexus-staging:release verify, deploy + nexus-staging:release verify",
    "package gpg:sign deploy:deploy, package gpg:sign deploy:deploy +",
    "verify gpg:sign deploy:deploy, verify gpg:sign deploy:deploy +",
    "verify words:verify deploy:deploy, verify + words:verify deploy:deploy +",
    "deploy deploy:deploy@mirror, deploy + deploy:deploy@mirror +",
    "package central-publishing:0.9.0:publish, package central-publishing:0.9.0:publish +",
    "package deploy:deploy-file site-deploy, package deploy:deploy-file site-deploy",
    "after:deploy, after:deploy +"
  })
  void theExtensionsGoalFollowsEachUploadOrElseTheLifecycle(String given, String run) {
    Tasks extended = new Tasks(List.of(given.split(" "))).extended("1");
    assertThat(String.join(" ", extended.all()))
        .isEqualTo(run.replace("+", "dev.wordprint:words-maven-plugin:1:encode@words-release"));
    assertThat(extended.isExtended()).isEqualTo(run.contains("+"));
  }

  @ParameterizedTest
  @CsvSource({
    "words:dependencies, true, false, false",
    "clean words:dependencies@one verify, true, false, true",
    "test dev.wordprint:words-maven-plugin:1.0:dependencies, true, true, false",
    "project-info-reports:dependencies, false, false, false",
    "org.other:words:1:dependencies verify, false, false, false"
  })
  void onlyThisPluginsGoalCounts(String given, boolean named, boolean before, boolean after) {
    Tasks tasks = new Tasks(List.of(given.split(" ")));
    assertThat(tasks.nameOwnGoal("dependencies")).isEqualTo(named);
    assertThat(tasks.precede("dependencies")).isEqualTo(before);
    assertThat(tasks.follow("dependencies")).isEqualTo(after);
  }
}
