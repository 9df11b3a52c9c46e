package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @TempDir Path folder;

  @Test
  void findsEachSnapshotUnderItsOwnBuildNumber() throws IOException {
    write("org/ex/root/1-SNAPSHOT/root-1-20261220.101500-1.jar", "hello world");
    write("org/ex/a/1-SNAPSHOT/a-1-20261219.090000-1.jar", "yesterday");
    write("org/ex/a/1-SNAPSHOT/a-1-20261220.101500-2.jar", "hello world");
    write("org/ex/a/1-SNAPSHOT/a-1-20261221.090000-3.jar", "tomorrow");
    assertThat(verify("root-1-20261220.101500-1-all.words", "1-SNAPSHOT", "a", "root"))
        .containsExactly(
            "ok         a-1-SNAPSHOT.jar: found as a-1-20261220.101500-2.jar",
            "ok         root-1-SNAPSHOT.jar: found as root-1-20261220.101500-1.jar");
    assertThat(verify("root-1-SNAPSHOT-all.words", "1-SNAPSHOT", "a"))
        .singleElement(STRING)
        .startsWith("CHANGED    a-1-SNAPSHOT.jar: found as a-1-20261221.090000-3.jar; it has 8");
  }

  @Test
  void anotherBuildOfASnapshotDoesNotStandIn() throws IOException {
    write("org/ex/a/1-SNAPSHOT/a-1-20261219.090000-1.jar", "hello world");
    assertThat(verify("root-1-20261220.101500-1-all.words", "1-SNAPSHOT", "a"))
        .singleElement(STRING)
        .startsWith("MISSING");
  }

  @Test
  void findsAModulesFileUnderTheManifestsName() throws IOException {
    write("shop.jar", "hello world");
    assertThat(verify("shop.words", "1", "a"))
        .containsExactly("ok         a-1.jar: found as shop.jar");
    write("shop.jar", "hello World");
    write("intact-copy.jar", "hello world");
    assertThat(verify("shop.words", "1", "a")).singleElement(STRING).startsWith("CHANGED");
  }

  @Test
  void findsARenamedFileOfAnAggregateByItsContent() throws IOException {
    write("a-1.jar", "hello world");
    write("other.jar", "hello World");
    assertThat(verify("root-1-all.words", "1", "a", "b").get(1)).startsWith("MISSING    b-1.jar");
    write("shop.jar", "hello world");
    assertThat(verify("root-1-all.words", "1", "a", "b"))
        .containsExactly("ok         a-1.jar", "ok         b-1.jar: found as shop.jar");
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  private List<String> verify(String name, String version, String... modules) throws IOException {
    List<Entry> entries =
        Stream.of(modules)
            .map(
                id ->
                    Releases.entry(
                        Entry.Kind.FILE,
                        id + "-" + version + ".jar",
                        "org.ex:" + id + ":jar:" + version,
                        11,
                        Releases.HELLO))
            .toList();
    write(name, Releases.of(entries).toString());
    return Verifier.of(Manifest.read(folder.resolve(name))).verify(folder).findings().stream()
        .map(Finding::toString)
        .toList();
  }
}
