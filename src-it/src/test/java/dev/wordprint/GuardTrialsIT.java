package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Changes or adds one file that a build loads, under seeded options. A build that was given a
 * phrase never passes once it has had that file.
 */
class GuardTrialsIT extends ListTestCase {
  private enum Tampering {
    PLUGIN,
    PLUGINS_LIBRARY,
    RESOLVED_BY_PLUGIN,
    LIBRARY,
    EXTENSION,
    CORE_EXTENSION,
    NEW_LIBRARY,
    NEW_PLUGINS_LIBRARY,
    NEW_EXTENSION,
    NEW_CORE_EXTENSION
  }

  private static final List<String> TASKS =
      List.of(
          "initialize",
          "clean initialize",
          "tool:work -N",
          "words:dependencies initialize",
          "initialize words:dependencies",
          "initialize words:verify " + LIST,
          "words:verify tool:work -N");

  private static final List<String> OPTIONS =
      List.of(
          "-T2",
          "-fae",
          "-Dstubborn",
          "-Dwords.skip",
          "-Dwords.add",
          "-Dwords.acceptChanged",
          "-Dwords.skipMissing",
          "-Dwords.repair",
          "-Dwords.output=other.words",
          "-Dwords.dir=.",
          "-DskipTests");

  private String list;
  private String phrase;
  private Path spy;

  @BeforeEach
  void record() throws Exception {
    spy = coreExtension();
    jar("stranger", "", "changed.txt", new byte[1]);
    pom("stranger", "");
    Project.copy(file("release/trials/stranger"), project.local().resolve("trials/stranger"));
    library("lib", "");
    library("wagon", "");
    plugins = tool();
    words = GUARD;
    root = uses(named("lib"));
    build = "<extensions><extension>" + named("wagon") + "</extension></extensions>";
    mvn("words:dependencies initialize").passes("Wrote");
    list = list().toString();
    phrase = list().releasePhrase();
  }

  @Test
  void noTamperedFileRunsInABuildThatPasses() throws Exception {
    trials(0, Tampering.values().length);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 300})
  @Tag("full")
  void norDoesItInMoreTrials(int firstSeed) throws Exception {
    trials(firstSeed, 60);
  }

  /** Else the trials could not fail. */
  @Test
  @Tag("gate")
  void withoutTheGuardEachTamperedFileRuns() throws Exception {
    mvn("initialize" + expect()).passes("the phrase matches");
    assertThat(file("tainted")).doesNotExist();
    for (Tampering kind : Tampering.values()) {
      try (AutoCloseable undoing = tamper(kind)) {
        mvn("initialize -Dwords.skipChecks").passes();
        assertThat(file("tainted")).as(kind.name()).exists();
      }
    }
  }

  private void trials(int firstSeed, int count) throws Exception {
    for (int seed = firstSeed; seed < firstSeed + count; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Tampering kind = Tampering.values()[seed % Tampering.values().length];
      try (AutoCloseable undoing = tamper(kind)) {
        String arguments = drawArguments(random);
        Build result = mvn(arguments);
        String trial = "seed %d: %s under %s%n%s".formatted(seed, kind, arguments, result.log());
        assertThat(result.passed() && Files.exists(file("tainted"))).as(trial).isFalse();
        if (!kind.name().contains("EXTENSION")) {
          // Only an extension is loaded before the guard can stop it.
          assertThat(file("tainted")).as(trial).doesNotExist();
        }
      }
    }
  }

  /** Returns tasks and options, and gives the phrase in one of its places. */
  private String drawArguments(Random random) throws IOException {
    StringBuilder arguments = new StringBuilder(TASKS.get(random.nextInt(TASKS.size())));
    for (String option : OPTIONS) {
      int place = random.nextInt(10);
      arguments.append(place == 0 ? " " + option : "");
      config += place == 1 ? option + "\n" : "";
    }
    boolean verifies = arguments.indexOf("words:verify tool") >= 0;
    if (verifies || random.nextInt(3) == 0) {
      words = GUARD.replace("</manifest>", "</manifest><expect>" + phrase + "</expect>");
      return arguments + (verifies ? " " + LIST : "");
    }
    config += random.nextInt(8) == 0 ? "-Dwords.skipChecks\n" : "";
    if (random.nextInt(8) == 0) {
      project.write("dependencies.words", random.nextBoolean() ? "" : "<<<<<<< HEAD\n" + list);
    }
    return arguments + " -Dwords.expect=" + phrase;
  }

  /** Changes or adds one file, and returns what restores the project. */
  private AutoCloseable tamper(Tampering kind) throws IOException {
    List<String> parts = List.of(plugins, root, build, config);
    Path extensions = file(".mvn/extensions.xml");
    String core = Files.readString(extensions);
    byte[] spyBytes = Files.readAllBytes(spy);
    String stranger = "<extension>" + named("stranger") + "</extension></extensions>";
    AutoCloseable restoring = () -> {};
    switch (kind) {
      case PLUGIN -> restoring = change("tool-1.jar");
      case PLUGINS_LIBRARY -> restoring = change("part-1.jar");
      case RESOLVED_BY_PLUGIN -> restoring = change("helper-1.jar");
      case LIBRARY -> restoring = change("lib-1.jar");
      case EXTENSION -> restoring = change("wagon-1.jar");
      case CORE_EXTENSION -> add(spy, "changed.txt", new byte[1]);
      case NEW_LIBRARY -> root = uses(named("lib"), named("stranger"));
      case NEW_PLUGINS_LIBRARY ->
          plugins = plugins.replace("</plugin>", uses(named("stranger")) + "</plugin>");
      case NEW_EXTENSION -> build = build.replace("</extensions>", stranger);
      case NEW_CORE_EXTENSION ->
          Files.writeString(extensions, core.replace("</extensions>", stranger));
    }
    AutoCloseable file = restoring;
    return () -> {
      file.close();
      Files.write(spy, spyBytes);
      Files.writeString(extensions, core);
      project.write("dependencies.words", list);
      Files.deleteIfExists(file("other.words"));
      words = GUARD;
      plugins = parts.get(0);
      root = parts.get(1);
      build = parts.get(2);
      config = parts.get(3);
    };
  }
}
