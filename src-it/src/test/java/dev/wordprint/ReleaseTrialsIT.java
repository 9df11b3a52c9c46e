package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Over seeded combinations of set-ups, goals and options: whenever a build prints a release phrase,
 * what it uploaded passes under that phrase, and fails once any one file is changed.
 */
class ReleaseTrialsIT extends ReleaseTestCase {
  private static final List<String> GOALS =
      List.of(
          "deploy",
          "clean deploy",
          "install deploy",
          "deploy words:encode",
          "deploy words:aggregate",
          "package deploy:deploy",
          "package words:encode deploy:deploy",
          "verify words:verify deploy:deploy",
          "deploy source:jar-no-fork deploy:deploy");

  private static final List<String> OPTIONS =
      List.of(
          "-Dwords.cids=bafkqaaa",
          "-Dwords.files=settings.xml",
          "-Dwords.excludeClassifiers=sources",
          "-Dwords.includeClassifiers=consumer",
          "-Dwords.formats=json",
          "-Dwords.profile=unixfs-v0-2015",
          "-Dwords.attach=false",
          "-DdeployAtEnd",
          "-T 2",
          "-pl !b -Dwords.subset");

  @Test
  void aPrintedPhraseCoversEveryUpload() throws Exception {
    assertThat(releasesAmong(0, 8)).isGreaterThanOrEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 300, 400})
  @Tag("full")
  void soItDoesInMoreTrials(int firstSeed) throws Exception {
    assertThat(releasesAmong(firstSeed, 25)).isGreaterThanOrEqualTo(10);
  }

  /**
   * Runs trials, and returns how many gave a phrase. Builds that are all refused would prove
   * nothing.
   */
  private int releasesAmong(int firstSeed, int count) throws Exception {
    int releases = 0;
    for (int seed = firstSeed; seed < firstSeed + count; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      drawProject(random);
      StringBuilder arguments = new StringBuilder(oneOf(random, GOALS));
      OPTIONS.stream()
          .filter(option -> random.nextInt(4) == 0)
          .forEach(option -> arguments.append(" " + option));
      Build build = release(arguments.toString());
      String trial =
          "seed %d: %s%n%s%n%s%n%s".formatted(seed, arguments, extension, modules, build.log());
      assertThat(build.log()).as(trial).doesNotContain("Internal error");
      if (build.log().contains("Release phrase")) {
        assertCoversUploads(build.phrase(), trial);
        releases++;
      }
    }
    return releases;
  }

  private void drawProject(Random random) {
    repository.takesTwice = true;
    version = oneOf(random, List.of("1", "1", "1-SNAPSHOT"));
    deployVersion = oneOf(random, List.of("3.1.4", "3.2.0", "2.8.2"));
    String on = "<extensions>true</extensions>";
    String aggregate = execution("aggregate", "verify", "");
    String setUp =
        oneOf(
            random,
            List.of(
                on,
                on,
                on,
                on + aggregate,
                on + execution("encode", "package", ""),
                aggregate,
                ""));
    extension = "<plugin>" + WORDS + setUp + "</plugin>";
    modules.put(
        "a",
        oneOf(
            random,
            List.of(
                plugins(bound("source", "jar-no-fork", "package", "")),
                plugins(bound("source", "jar-no-fork", "deploy", "")),
                plugins(
                    ant(
                        "install",
                        "<echo file='target/a-" + version + ".jar' message='stamped'/>")),
                uploadsText("deploy", "notes", repository.url()))));
    modules.put(
        "b",
        oneOf(
            random,
            List.of(
                "",
                "<properties><words.skip>true</words.skip></properties>",
                "<properties><maven.deploy.skip>true</maven.deploy.skip></properties>")));
  }

  private static String oneOf(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void assertCoversUploads(String phrase, String trial) throws IOException {
    Manifest manifest = Manifest.read(project.file("target/root-" + version + "-all.words"));
    // A file that -Dwords.files adds is in no repository.
    Verifier verifier = Verifier.of(manifest).expecting(phrase).skippingMissing();
    assertThat(verifier.verify(repository.folder()).passed()).as(trial).isTrue();
    for (Path file : latestUploads()) {
      byte[] uploaded = Files.readAllBytes(file);
      Files.writeString(file, "changed");
      assertThat(verifier.verify(repository.folder()).passed()).as(file + " in " + trial).isFalse();
      Files.write(file, uploaded);
    }
  }

  /** Returns all but the manifests. Of a snapshot that went twice, Maven uses the last build. */
  private Collection<Path> latestUploads() throws IOException {
    Map<String, Path> latest = new TreeMap<>();
    repository.files().stream()
        .filter(file -> !file.getFileName().toString().contains(".words"))
        .sorted()
        .forEach(
            file -> latest.put(file.toString().replaceFirst("\\d{8}\\.\\d{6}-\\d+", ""), file));
    return latest.values();
  }
}
