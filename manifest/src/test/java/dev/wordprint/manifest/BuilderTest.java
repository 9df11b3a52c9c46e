package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderTest {
  @TempDir Path directory;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input =
        Files.writeString(
            Files.createDirectory(directory.resolve("dist")).resolve("a.txt"), "hello world");
  }

  @Test
  void anOutputIsNeverAnInputUnderAnyName() throws IOException {
    Path list = Files.writeString(directory.resolve("birds.txt"), "wren\nrobin\n");
    Path folderLink = Files.createSymbolicLink(directory.resolve("latest"), input.getParent());
    Manifest ofFile = Manifest.builder().add("a.txt", input).build();
    for (Path output :
        List.of(
            Files.createSymbolicLink(directory.resolve("link"), input),
            Files.createLink(directory.resolve("hard"), input),
            folderLink.resolve("a.txt"))) {
      assertThatThrownBy(Manifest.builder().add("a.txt", input).output(output)::build)
          .hasMessageContaining("is or holds the output");
      assertThatThrownBy(Manifest.builder().addEachFile(input.getParent()).output(output)::build)
          .hasMessageContaining("is or holds the output");
      assertThatThrownBy(() -> ofFile.write(output)).hasMessageContaining("is or holds the output");
    }
    assertThatThrownBy(Manifest.builder().add("a.txt", input).output(list, list)::build)
        .hasMessageContaining("birds.txt is or holds the output");
    assertThatThrownBy(
            Manifest.builder()
                    .add("dist", input.getParent())
                    .output(folderLink.resolve("new/m.words"))
                ::build)
        .hasMessageContaining("dist is or holds the output");
    assertThat(input).hasContent("hello world");
  }

  @Test
  void replacesTextAndNothingElse() throws IOException {
    Manifest manifest = Manifest.builder().add("a.txt", input).build();
    Path archive = Files.write(directory.resolve("a.zip"), new byte[] {'P', 'K', 3, 4, 20, 0});
    assertThatThrownBy(() -> manifest.write(archive))
        .hasMessageContaining("a.zip exists and is not text");
    assertThat(archive).hasSize(6);
    Path earlier =
        Files.writeString(directory.resolve("m.words"), "\ufeffwords-manifest: 1\r\n", UTF_16LE);
    manifest.write(earlier);
    assertThat(Manifest.read(earlier)).isEqualTo(manifest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\\..\\b", "../a", "/a", "\\a", "C:\\a", "c:/a", "..", ""})
  void refusesANameThatVerifyWould(String name) {
    assertThatThrownBy(() -> Manifest.builder().add(name, input))
        .hasMessageContaining("cannot name an entry");
  }

  @Test
  void refusesTwoEntriesWithOneName() {
    assertThatThrownBy(Manifest.builder().add("a", input).add("a", directory)::build)
        .hasMessageContaining("two entries have the name a");
  }

  @Test
  void listsEachFileButNotItsOwnEarlierSelf() throws IOException {
    Path dist = input.getParent();
    Files.createDirectories(dist.resolve("docs/empty"));
    Files.createFile(dist.resolve(".hidden"));
    Files.createSymbolicLink(dist.resolve("docs/link"), Path.of("../a.txt"));
    Path output = dist.resolve("m.words");
    for (int run = 0; run < 2; run++) {
      Manifest manifest =
          Manifest.builder().hiddenEntries(false).addEachFile(dist, dist).output(output).build();
      manifest.write(output);
      assertThat(manifest.entries())
          .extracting(Entry::name)
          .containsExactly("a.txt", "docs/empty", "docs/link");
      assertThat(Verifier.of(manifest).verify(dist).passed()).isTrue();
    }
    Files.createSymbolicLink(dist.resolve("out"), directory);
    assertThatThrownBy(Manifest.builder().hiddenEntries(false).addEachFile(dist)::build)
        .hasMessageContaining("out: is a link to a folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"./a/b", "a//b", "a/./b", "a/b/"})
  void twoSpellingsOfOnePathAreOneName(String other, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "text");
    assertThatThrownBy(() -> Manifest.builder().add("a/b", file).add(other, file).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("two entries have the name");
  }
}
