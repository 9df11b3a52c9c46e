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
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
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
      Map<Path, WholeFiles.Payload> contents =
          new TreeMap<>(
              Map.of(
                  manifest,
                  WholeFiles.Payload.of(new byte[10]),
                  json,
                  WholeFiles.Payload.of(new byte[10_000])));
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
    WholeFiles.write(link, "new".getBytes(UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThatThrownBy(() -> WholeFiles.write(directory, new byte[1]))
        .hasMessageContaining("name a regular file");
  }

  @Test
  void followsADanglingLinkAndRefusesALoop(@TempDir Path directory) throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("later/real"));
    WholeFiles.write(link, "new".getBytes(UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(directory.resolve("later/real")).hasContent("new");
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> WholeFiles.write(loop, new byte[1]))
        .hasMessageContaining("a loop of links");
  }

  @Test
  void aReplacedFileKeepsItsModeAndOwner() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setAttributeViews("posix").build())) {
      Path file = Files.writeString(disk.getPath("m.words"), "old");
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
      Files.setOwner(file, disk.getUserPrincipalLookupService().lookupPrincipalByName("release"));
      Files.setAttribute(
          file,
          "posix:group",
          disk.getUserPrincipalLookupService().lookupPrincipalByGroupName("staff"));
      WholeFiles.write(file, "new".getBytes(UTF_8));
      PosixFileAttributes kept = Files.readAttributes(file, PosixFileAttributes.class);
      assertThat(
              List.of(
                  PosixFilePermissions.toString(kept.permissions()),
                  kept.owner().getName(),
                  kept.group().getName(),
                  Files.readString(file)))
          .containsExactly("rw-r-----", "release", "staff", "new");
    }
  }
}
