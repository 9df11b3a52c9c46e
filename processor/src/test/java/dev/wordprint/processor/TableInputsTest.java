package dev.wordprint.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The note that javac leaves on a real disk. */
class TableInputsTest {
  private static final String NOTE = "app/BirdsWordlist" + TableInputs.SUFFIX;

  @TempDir Path scratch;
  private Path project;

  @BeforeEach
  void start() throws IOException {
    project = Files.createDirectories(scratch.resolve("project/classes")).getParent();
    Files.createDirectory(project.resolve("generated"));
  }

  @Test
  void aNoteFollowsItsWordlistWhenTheProjectMoves() throws IOException {
    Path lists = Files.createDirectory(project.resolve("a b+%41"));
    Files.writeString(lists.resolve("birds.txt"), "wren\nrobin\n");
    compile("-s", project + "/generated", "-Awords.dir=" + lists);
    Path moved = Files.move(project, scratch.resolve("moved"));
    Path note = moved.resolve("generated/" + NOTE);
    assertThat(Files.readString(note)).doesNotContain(scratch.getFileName().toString());
    assertThat(TableInputs.areUnchanged(note)).isTrue();

    Files.writeString(moved.resolve("a b+%41/birds.txt"), "robin\nwren\n");
    assertThat(TableInputs.areUnchanged(note)).isFalse();
  }

  @Test
  void aWordlistInAJarIsNeverKnownToBeUnchanged() throws IOException {
    Path jar = project.resolve("lists.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(zip.getPath("birds.txt"), "wren\nrobin\n");
    }
    String classPath = jar + File.pathSeparator + System.getProperty("java.class.path");
    compile("-s", project + "/generated", "-cp", classPath);
    assertThat(TableInputs.areUnchanged(project.resolve("generated/" + NOTE))).isFalse();
  }

  @Test
  void noNoteLiesAmongTheClasses() throws IOException {
    Files.writeString(project.resolve("birds.txt"), "wren\nrobin\n");
    compile("-Awords.dir=" + project);
    assertThat(project.resolve("classes/app/BirdsWordlist.class")).exists();
    assertThat(project.resolve("classes/" + NOTE)).doesNotExist();
  }

  @Test
  void aDamagedNoteMakesItsTableStale() throws IOException {
    for (String text : List.of("", "absent", "unknown a", "absent a\0b")) {
      assertThat(TableInputs.areUnchanged(Files.writeString(project.resolve("note"), text)))
          .as(text)
          .isFalse();
    }
  }

  private void compile(String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of("-d", project + "/classes"));
    all.addAll(List.of(options));
    Path birds =
        Files.writeString(
            project.resolve("Birds.java"),
            "package app; @dev.wordprint.wordlists.Wordlist(\"birds.txt\") interface Birds {}");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      var sources = new ArrayList<>(List.of(WordlistProcessorTest.RUNTIME));
      files.getJavaFileObjects(birds).forEach(sources::add);
      JavaCompiler.CompilationTask task = javac.getTask(null, files, null, all, null, sources);
      task.setProcessors(List.of(new WordlistProcessor()));
      assertThat(task.call()).isTrue();
    }
  }
}
