package dev.wordprint.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @Test
  void aFullDiskLeavesEveryPreviousFileWhole() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setBlockSize(1024).setMaxSize(8192).build())) {
      Path manifest = Files.writeString(disk.getPath("m.words"), "previous");
      Path json = disk.getPath("m.words.json");
      Map<Path, byte[]> contents =
          new TreeMap<>(Map.of(manifest, new byte[10], json, new byte[10_000]));
      assertThatThrownBy(() -> WholeFiles.write(contents))
          .hasMessageStartingWith(json + ": cannot be written: ");
      assertThat(Files.readString(manifest)).isEqualTo("previous");
      try (Stream<Path> files = Files.list(disk.getPath(""))) {
        assertThat(files).containsExactly(manifest);
      }
    }
  }

  @Test
  void writesThroughALinkAndNeverOverADirectory(@TempDir Path directory) throws IOException {
    Path real = Files.writeString(directory.resolve("real"), "old");
    Path link = Files.createSymbolicLink(directory.resolve("link"), real);
    WholeFiles.write(Map.of(link, "new".getBytes(UTF_8)));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThatThrownBy(() -> WholeFiles.write(Map.of(directory, new byte[1])))
        .hasMessageContaining("name a regular file");
  }
}
