package dev.wordprint.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.artifact.DefaultArtifact;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GenerateMojoTest extends MojoTestCase {
  @BeforeEach
  void dependOnTheRuntime() {
    project.setArtifacts(
        Set.of(
            new DefaultArtifact(
                "dev.wordprint", "words-runtime", "1", "compile", "jar", "", null)));
  }

  @Test
  @InjectMojo(goal = "generate")
  void rewritesOnlyWhatChanged(GenerateMojo mojo) throws Exception {
    write("src/main/wordlists/sea-birds.txt", "gull\ntern\n");
    write("src/main/wordlists/README.md", "About these lists.");
    Path source =
        base.resolve("target/generated-sources/words/org/my_example/SeaBirdsWordlist.java");
    run(mojo);
    assertThat(project.getCompileSourceRoots())
        .contains(base.resolve("target/generated-sources/words").toString());

    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    Path compiled = write("target/classes/org/my_example/SeaBirdsWordlist$Pages.class", "");
    run(mojo);
    assertThat(Files.getLastModifiedTime(source).toMillis()).isZero();
    assertThat(compiled).exists();

    write("src/main/wordlists/sea-birds.txt", "gull\nskua\n");
    run(mojo);
    assertThat(source).content().contains("gull skua");
    assertThat(compiled).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "generate")
  void reportsTheFaultsOfEveryList(GenerateMojo mojo) throws Exception {
    write("src/main/wordlists/a.txt", "x\nx\n");
    write("src/main/wordlists/b.json", "[\"x\", \"y\"]");
    write("src/main/wordlists/b.txt", "x\ny\n");
    write("src/main/wordlists/8k.txt", "x\ny\n");
    mojo.sha256 = Map.of("b.json", "00", "c.txt", "00");
    assertThatThrownBy(() -> run(mojo))
        .hasMessageContainingAll(
            "a.txt:2: `x` repeats line 1",
            "not the pinned 00",
            "b.txt: gives the class BWordlist, as b.json does",
            "8k.txt: gives no class name",
            "pins `c.txt`");
  }
}
