package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Profile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** CARs against npm's ipfs-car, and at a size that no memory holds. */
@DisabledOnOs(OS.WINDOWS)
class CarIT {
  private static final Path IPFS_CAR =
      Shell.MODULE.resolve("../config/node/node_modules/.bin/ipfs-car");

  @TempDir Path directory;

  private Shell withTree(int smallFiles) throws IOException {
    assertThat(IPFS_CAR).as("run `npm ci` in config/node").exists();
    byte[] large = new byte[3_000_000];
    new Random(3).nextBytes(large);
    Path many = Files.createDirectories(directory.resolve("tree/many"));
    Files.write(many.resolveSibling("large"), large);
    Files.writeString(many.resolveSibling("empty"), "");
    for (int i = 0; i < smallFiles; i++) {
      Files.writeString(many.resolve(i + "-" + "n".repeat(200)), "file " + i);
    }
    return new Shell(directory);
  }

  /** With 1,200 long names, the directory is sharded. */
  @ParameterizedTest
  @EnumSource
  @Tag("full")
  void ipfsCarUnpacksOurs(Profile profile) throws IOException {
    withTree(1200)
        .run(
            "words car -o t.car --profile "
                + profile
                + " tree > cid && '"
                + IPFS_CAR
                + "' roots t.car | cmp - cid && '"
                + IPFS_CAR
                + "' unpack t.car -o back && diff -r tree back && echo same")
        .is(0, "same\n");
  }

  @Test
  @Tag("full")
  void ipfsCarUnpacksAReleaseWithAHiddenFileInAListedDirectory() throws IOException {
    withTree(1)
        .run(
            "echo x > tree/many/.env && words manifest --no-hidden -o m.words tree tree/many/.env"
                + " 2> phrase && words car -o r.car --manifest m.words > cid && '"
                + IPFS_CAR
                + "' unpack r.car -o back && diff -r tree back/tree && words verify"
                + " back/manifest.words > log && echo same")
        .is(0, "same\n");
  }

  @Test
  void readsACarFromAPipeAndLeavesNoCopy() {
    new Shell(directory)
        .run(
            "echo hello > a; cid=$(words car -o a.car a); cat a.car | words fetch --from - -o one"
                + " $cid > log && cat a.car | words fetch --from /dev/stdin -o two $cid > log &&"
                + " find one two -type f -exec cat {} +")
        .is(0, "hello\nhello\n");
  }

  @Test
  @Tag("full")
  void weUnpackThoseOfIpfsCar() throws IOException {
    withTree(1200)
        .run(
            "cid=$('"
                + IPFS_CAR
                + "' pack tree -o t.car 2>&1) && words fetch --from t.car $cid | tail -1 && diff -r"
                + " tree $cid")
        .is(0, "1202 files fetched and checked\n");
  }

  @Test
  @Tag("gate")
  void aFileLargerThanTheHeapGoesInAndComesOut() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(directory.resolve("large").toFile(), "rw")) {
      for (long at = 0; at < 160 << 20; at += 1 << 20) {
        file.seek(at);
        file.writeLong(at);
      }
    }
    new Shell(directory)
        .run(
            "export WORDS_JAVA_OPTS=-Xmx48m; cid=$(words car -o l.car large) && words fetch --from"
                + " l.car $cid | tail -1 && cmp large $cid")
        .is(0, "1 file fetched and checked\n");
  }

  @Test
  void aWrongBlockFailsAsAVerificationDoes() {
    Shell shell = new Shell(directory);
    shell
        .run(
            "echo hello > a; cid=$(words car -o a.car a); LC_ALL=C sed s/hello/jello/ a.car >"
                + " b.car; words fetch --from b.car -o out $cid")
        .fails(1, "b.car: what it gives has another hash");
    assertThat(directory.resolve("out")).isEmptyDirectory();
  }
}
