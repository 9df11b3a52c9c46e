package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/tutorial.md in one shell, and the manual's step for GitHub Actions. */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
  private static final String NEXT = "--- next command ---";

  @TempDir Path scratch;

  @Test
  void eachCommandPrintsWhatThePageShows() throws Exception {
    List<String[]> steps =
        Manual.page("docs/tutorial.md").blocks("console").stream()
            .flatMap(block -> Stream.of(block.split("(?m)^\\$ ")).skip(1))
            .map(step -> step.split("\n", 2))
            .toList();
    String script =
        steps.stream()
            .map(step -> step[0] + " || echo FAILED\necho '" + NEXT + "'\n")
            .collect(Collectors.joining());
    String[] outputs = run(checkout(), script).split(NEXT + "\n", -1);

    assertThat(outputs).hasSize(steps.size() + 1).hasSizeGreaterThan(10);
    for (int i = 0; i < steps.size(); i++) {
      // Three dots stand for what differs between builds, or is left out.
      String pattern =
          Stream.of(steps.get(i)[1].split("\\.\\.\\.", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("(?s:(?!FAILED).)+?"));
      assertThat(outputs[i]).as(steps.get(i)[0]).matches(pattern);
    }

    Path hello = scratch.resolve("hello");
    Path phrase = hello.resolve("target/hello-1.0-all.words.phrase");
    assertThat(run(hello, summaryStep()))
        .isEqualTo("Release phrase: `" + Files.readString(phrase).strip() + "`\n");
    Files.move(phrase, phrase.resolveSibling("hello-1.0-part.words.phrase"));
    assertThat(run(hello, summaryStep())).startsWith("::error::").doesNotContain("`");
  }

  private static String summaryStep() throws IOException {
    Matcher step =
        Pattern.compile("(?s)Show the release phrase\n +run: \\|\n(.*)")
            .matcher(Manual.page("docs/releasing.md").blocks("yaml").get(0));
    assertThat(step.find()).isTrue();
    return "set -e\nGITHUB_STEP_SUMMARY=summary.md\n" + step.group(1) + "cat summary.md\n";
  }

  /** Returns a stand-in for the checkout, with the example as it is before any build. */
  private Path checkout() throws IOException {
    Project checkout = new Project(scratch.resolve("wordprint"));
    try (Stream<Path> files = Files.walk(Manual.CHECKOUT.resolve("src-it/quickstart"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = Manual.CHECKOUT.relativize(file).toString();
        if (!name.contains("/target/")) {
          checkout.write(name, Manual.page(name).text());
        }
      }
    }
    return checkout.directory();
  }

  /** Runs a script with this build's plugin and command, in the place of the page's first step. */
  private String run(Path folder, String script) throws Exception {
    Path settings =
        Files.writeString(
            scratch.resolve("settings.xml"),
            "<settings><profiles><profile><id>outer</id><activation><activeByDefault>true</activeByDefault></activation><pluginRepositories>"
                + Project.repository(
                    "pluginRepository",
                    "outer",
                    Path.of(System.getProperty("words.outerRepository")))
                + "</pluginRepositories></profile></profiles></settings>");
    String prelude =
        """
        exec 2>&1
        mvn() { "$MAVEN/bin/mvn" -B -gs "$SETTINGS" -Dmaven.repo.local="$LOCAL" -Dmaven.install.skip "$@"; }
        PATH="$CHECKOUT/cli:$PATH"
        """;
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", prelude + script).directory(folder.toFile());
    shell.environment().put("MAVEN", System.getProperty("words.maven"));
    shell.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    shell.environment().put("SETTINGS", settings.toString());
    shell.environment().put("LOCAL", Project.LOCAL.toString());
    shell.environment().put("CHECKOUT", Manual.CHECKOUT.toString());
    shell.environment().put("WORDS_CACHE", "");
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    // Some builds of Maven reset the terminal's colours even in batch mode.
    return output.replace("\u001b[0m", "");
  }
}
