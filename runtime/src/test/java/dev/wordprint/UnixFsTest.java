package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnixFsTest {
  private static final String TREE = "bafybeiffyd2m62x47nezv3djupjnkcseueqvcrf2wszwp5dyp4yaxuudki";
  private final UnixFs modern = UnixFs.of(Profile.UNIXFS_V1_2025);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "file:0, unixfs-v0-2015, QmbFMke1KXqnYyBBWxB74N4c5SBnJMVAiMNRcGu6x1AwQH",
    "file:1048576, unixfs-v1-2025, bafkreidddocae7lltzjlkooe5a3tmiwsgazn7logjvqk7bzttsidpzhxne",
    "file:1048577, unixfs-v1-2025, bafybeidjogjfwuhbzwopgd4bn3skcf5m6oz72xshywcndzxgqb623nfclu",
    "file:45613057, unixfs-v0-2015, QmTedsTekQQkgACJXb1sPZSW8bLdS9LPMrT7L4YdjNRd4n",
    "file:262145, kubo-cidv1, bafybeiexg2oqkfnj56l7fcmawswqbijt5shq4b5rg6a546uwpkqqzwjioi",
    "flat:6000, unixfs-v0-2015, QmXhGieKGvPYgAwD4ZBan5aAafBEumHjQT9MHKKWqXsM77",
    "symlink, unixfs-v0-2015, QmWvY6FaqFMS89YAQ9NAPjVP4WZKA1qbHbicc9HeSKQTgt",
    "tree, unixfs-v1-2025, " + TREE
  })
  void givesTheCidOfIpfsOnAnyNumberOfThreads(String input, String profile, String cid)
      throws IOException {
    Path path = Trees.make(input, directory.resolve("input"));
    for (int threads : new int[] {1, 2, 7}) {
      UnixFs unixFs = UnixFs.of(Profile.named(profile)).withThreads(threads);
      assertThat(unixFs.cid(path)).hasToString(cid);
      if (Files.isRegularFile(path)) {
        try (InputStream in = Files.newInputStream(path)) {
          assertThat(unixFs.cid(in)).hasToString(cid);
        }
      }
    }
  }

  /**
   * The CIDs are from ipfs-unixfs-importer 17, for empty files named by their number in 200 digits
   * and one named by so many x, which brings the estimate to exactly 256 KiB and to one byte more.
   */
  @ParameterizedTest
  @CsvSource({
    "unixfs-v1-2025, 1065, 105, bafybeiea56fzt4v2svblqu3nq6nbe6524er6g4ykdbpkiwyareyeuekaz4",
    "unixfs-v1-2025, 1065, 106, bafybeibewrympdtlyeu77tbytkw4thzr7q4ww6wh4raacsrqwtjkn53iyq",
    "unixfs-v0-2015, 1120, 30, QmXtqpeoRgfxidgzFatpRSmuCXcrQH31oC3xvgCAjQddL7",
    "unixfs-v0-2015, 1120, 31, QmfBiYALz7Bn3K3phBBDCYjAj8hF3Dx64HMXmEjrvkngUB"
  })
  void shardsOnlyPastTheThreshold(String profile, int files, int lastName, String cid)
      throws IOException {
    for (int i = 0; i < files; i++) {
      Files.createFile(directory.resolve(String.format(Locale.ROOT, "%0200d", i)));
    }
    Files.createFile(directory.resolve("x".repeat(lastName)));
    assertThat(UnixFs.of(Profile.named(profile)).cid(directory)).hasToString(cid);
  }

  @Test
  void includesHiddenEntriesOnlyWhenAsked() throws IOException {
    Cid empty = modern.cid(directory);
    Files.createFile(directory.resolve(".env"));
    assertThat(modern.cid(directory)).isEqualTo(empty);
    assertThat(modern.withHiddenEntries().cid(directory))
        .hasToString("bafybeihubfinfmje7yx3fbwtvbtd5ccu5dswqn774hgpaasoptwgc75dwi");
  }

  /** Under the second setting, names are read as they are on macOS: from the bytes of the path. */
  @ParameterizedTest
  @CsvSource({"POSIX, Linux", "C.UTF-8, Mac OS X"})
  @EnabledOnOs(OS.LINUX)
  void namesAndLinksKeepTheirBytes(String locale, String system) throws Exception {
    Path tree = Files.createDirectory(directory.resolve("tree"));
    String script =
        "cd \"$0\"; nfd=$(printf 'e\\314\\201'); mkdir \"$nfd\"; ln -s \"../$nfd/x\" a; ln -s"
            + " \"/$nfd\" b";
    assertThat(new ProcessBuilder("sh", "-c", script, tree.toString()).start().waitFor()).isZero();
    Path program =
        Files.writeString(
            directory.resolve("Main.java"),
            "import dev.wordprint.*; class Main { public static void main(String[] a) throws"
                + " Exception { System.setProperty(\"os.name\", a[1]);"
                + " System.out.print(UnixFs.of(Profile.UNIXFS_V1_2025).cid(java.nio.file.Path.of(a[0])));"
                + " } }");
    ProcessBuilder java =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-cp",
            System.getProperty("java.class.path"),
            program.toString(),
            tree.toString(),
            system);
    java.environment().put("LC_ALL", locale);
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      // Jimfs keeps names as text, so it tells what the CID must be.
      Path same = Files.createDirectory(disk.getPath("void"));
      Files.createDirectory(same.resolve("e\u0301"));
      Files.createSymbolicLink(same.resolve("a"), disk.getPath("../e\u0301/x"));
      Files.createSymbolicLink(same.resolve("b"), disk.getPath("/e\u0301"));
      assertThat(java.start().getInputStream()).hasContent(modern.cid(same).toString());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesWhatHasNoFixedContent() throws Exception {
    Files.createFile(
        Path.of(URI.create(Files.createDirectory(directory.resolve("latin1")).toUri() + "caf%E9")));
    assertThatThrownBy(() -> modern.cid(directory))
        .hasMessageContaining("has a name that is not UTF-8 (caf%E9)");
    Path pipe = Files.createDirectory(directory.resolve("pipes")).resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    assertThatThrownBy(() -> modern.cid(pipe.getParent()))
        .hasMessageStartingWith(pipe + ": is a pipe, socket or device");
    assertThatThrownBy(() -> modern.cid(Path.of("/dev/null")))
        .hasMessageStartingWith("/dev/null: is a pipe");
    // The first holds more than its size says. The second cannot be read at offset 0, even by root.
    assertThatThrownBy(() -> modern.cid(Path.of("/proc/self/status")))
        .hasMessageStartingWith("/proc/self/status: changed while");
    assertThatThrownBy(() -> modern.cid(Path.of("/proc/self/mem")))
        .hasMessageStartingWith("/proc/self/mem: ");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 3_000_000, 4_000_000})
  void failsIfTheFileChangesMeanwhile(int newSize) throws IOException {
    Path file = Trees.make("file:3000000", directory.resolve("log"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    LongConsumer meddler =
        bytes -> {
          try {
            Files.write(file, new byte[newSize]);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    assertThatThrownBy(() -> modern.withThreads(1).withProgress(meddler).cid(file))
        .hasMessageStartingWith(file + ": changed while it was being hashed");
  }

  @Test
  void reportsProgress() throws IOException {
    AtomicLong total = new AtomicLong();
    modern
        .withProgress(total::addAndGet)
        .withHiddenEntries()
        .cid(Trees.make("tree", directory.resolve("tree")));
    assertThat(total).hasValue(1 + 2 + 1_048_577 + 3 + 4 + 5 + 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsItWithinAChunk(int threads) throws IOException {
    Path file = directory.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(4L << 30);
    }
    Thread caller = Thread.currentThread();
    AtomicLong chunks = new AtomicLong();
    UnixFs interrupting =
        modern
            .withThreads(threads)
            .withProgress(
                bytes -> {
                  chunks.incrementAndGet();
                  caller.interrupt();
                });
    for (ThrowingCallable hashing :
        List.<ThrowingCallable>of(
            () -> interrupting.cid(file),
            () -> interrupting.cid(directory),
            () -> interrupting.rawCid(file),
            () -> interrupting.cid(Trees.pattern(4L << 30)))) {
      chunks.set(0);
      assertThatThrownBy(hashing).isInstanceOf(InterruptedIOException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(chunks.get()).isBetween(1L, 2L * threads);
    }
  }

  @Test
  void takesAnyDepthOfFolders() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path deepest = disk.getPath("/top");
      for (int depth = 0; depth < 1500; depth++) {
        Files.createFile(Files.createDirectory(deepest).resolve("file"));
        deepest = deepest.resolve("d");
      }
      Cid before = modern.cid(disk.getPath("/top"));
      Files.createFile(deepest);
      assertThat(modern.cid(disk.getPath("/top"))).isNotEqualTo(before);
    }
  }

  @Test
  void onWindowsLeavesOutWhatHasTheHiddenAttribute() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(
            Configuration.windows().toBuilder().setAttributeViews("basic", "dos").build())) {
      Path folder = Files.createDirectory(disk.getPath("folder"));
      Files.setAttribute(Files.createFile(folder.resolve("Thumbs.db")), "dos:hidden", true);
      assertThat(modern.cid(folder)).isEqualTo(modern.cid(directory));
      Files.createFile(directory.resolve("Thumbs.db"));
      assertThat(modern.withHiddenEntries().cid(folder)).isEqualTo(modern.cid(directory));
    }
  }
}
