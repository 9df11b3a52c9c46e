package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.files;
import static dev.wordprint.manifest.Folders.noise;
import static dev.wordprint.manifest.Folders.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.car.CarWriter;
import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packing, and unpacking of our own CARs, of Kubo's and of hostile ones. */
class CarTest {
  private static final TreeLayout LAYOUT = TreeLayout.of(Profile.UNIXFS_V1_2025);

  @TempDir Path directory;

  private Path unpack(Path car, Cid cid) throws IOException {
    return Fetcher.from(List.of(car.toString())).fetch(cid, directory.resolve("out")).path();
  }

  private Path tree(String name) throws IOException {
    Path tree = directory.resolve(name);
    put(tree.resolve("a/large"), noise(1_300_000));
    put(tree.resolve("copy"), noise(1_300_000));
    put(tree.resolve("empty"), "");
    Files.createDirectory(tree.resolve("void"));
    Files.createSymbolicLink(tree.resolve("link"), Path.of("a/large"));
    return tree;
  }

  @ParameterizedTest
  @EnumSource
  void comesBackWholeAndHoldsEachBlockOnce(Profile profile) throws IOException {
    UnixFs unixFs = UnixFs.of(profile);
    Path car = directory.resolve("one.car");
    Cid cid = unixFs.writeCar(tree("one"), car);
    assertThat(cid)
        .isEqualTo(unixFs.cid(directory.resolve("one")))
        .isEqualTo(unixFs.cid(unpack(car, cid)));
    assertThat(Files.size(car)).isLessThan(1_302_000);
    unixFs.withThreads(1).writeCar(tree("two"), directory.resolve("two.car"));
    assertThat(car).hasSameBinaryContentAs(directory.resolve("two.car"));
  }

  @ParameterizedTest
  @EnumSource
  void aReleasesRootHoldsItsFilesAndItsManifest(Profile profile) throws IOException {
    Path tree = tree("tree");
    Manifest manifest =
        Manifest.builder()
            .profile(profile)
            .add(
                "in/a",
                Files.move(
                    tree.resolve("a"), Files.createDirectory(tree.resolve("in")).resolve("a")))
            .add("copy", tree.resolve("copy"))
            .add(Cid.parse("bafkqaaa"))
            .build();
    Path car = directory.resolve("release.car");
    Path root = unpack(car, Verifier.of(manifest).writeCar(tree, car));
    assertThat(files(root)).containsExactly("copy", "in/a/large", "manifest.words");
    assertThat(UnixFs.of(Profile.UNIXFS_V1_2025).cid(root.resolve("manifest.words")))
        .isEqualTo(manifest.releaseCid());
    assertThat(
            Verifier.of(manifest).verify(unpack(car, manifest.releaseCid()).getParent()).passed())
        .isTrue();

    put(tree.resolve("copy"), "changed");
    assertThatThrownBy(() -> Verifier.of(manifest).writeCar(tree, directory.resolve("new.car")))
        .isInstanceOf(MismatchException.class)
        .hasMessageStartingWith("copy is not what");
    assertThat(directory.resolve("new.car")).doesNotExist();
  }

  @Test
  void aReleasesRootLeadsToAHiddenFileAndToItsDirectoryAsListed() throws IOException {
    Path hidden = put(directory.resolve("dist/conf/deep/.env"), "hidden");
    put(hidden.resolveSibling("plain"), "plain");
    Path conf = hidden.getParent().getParent();
    Manifest manifest =
        Manifest.builder()
            .hiddenEntries(false)
            .add("conf", conf)
            .add("conf/deep/.env", hidden)
            .add("conf/deep/plain", hidden.resolveSibling("plain"))
            .build();
    Path car = directory.resolve("release.car");
    Path root = unpack(car, Verifier.of(manifest).writeCar(conf.getParent(), car));
    assertThat(files(root))
        .containsExactly(
            ".words-listed/" + UnixFs.of(Profile.UNIXFS_V1_2025).cid(conf) + "/deep/plain",
            "conf/deep/.env",
            "conf/deep/plain",
            "manifest.words");
    assertThat(Verifier.of(manifest).verify(root).passed()).isTrue();
    assertThat(unpack(car, manifest.releaseCid()).resolveSibling("conf/deep/.env"))
        .hasContent("hidden");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"v2/", "../a/v2/", "/nowhere/", "a//b", "./", "v2//", "//a///b", "-f//", "é/"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no link can have such a target")
  void makesALinkExactly(String target) throws IOException {
    Path car = directory.resolve("link.car");
    Cid cid =
        CarWriter.write(
            car,
            LAYOUT,
            List.of(),
            blocks -> Directory.symlink(LAYOUT, target.getBytes(UTF_8), blocks));
    assertThat(new String(FileNames.linkTarget(unpack(car, cid)), UTF_8)).isEqualTo(target);
    assertThat(unpack(car, cid)).isSymbolicLink();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words-manifest: the key\n\nNotes.\n",
        "words-manifest: 1\nis how one starts\n",
        "words-manifest: 1\nscheme: cid\n\nAnd so on.\n",
        "words-manifest: "
      })
  void aTextThatOnlyStartsLikeAManifestIsAFile(String text) throws IOException {
    Path car = directory.resolve("notes.car");
    Cid cid =
        UnixFs.of(Profile.UNIXFS_V1_2025).writeCar(put(directory.resolve("notes"), text), car);
    assertThat(unpack(car, cid)).hasBinaryContent(text.getBytes(UTF_8));
    assertThat(unpack(car, cid)).hasFileName(cid.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words-manifest: 2\nscheme: cid\nanything\n",
        "words-manifest: 1\nscheme: later\n"
      })
  void aManifestThatCannotBeReadIsNotPassedOffAsAFile(String text) throws IOException {
    Path car = directory.resolve("later.car");
    Cid cid =
        UnixFs.of(Profile.UNIXFS_V1_2025).writeCar(put(directory.resolve("later"), text), car);
    assertThatThrownBy(() -> unpack(car, cid)).isInstanceOf(IllegalArgumentException.class);
    assertThat(directory.resolve("out")).isEmptyDirectory();
  }

  @Test
  void anEntryThatIsListedThroughALinkComesWithItsDirectory() throws IOException {
    Path site = put(directory.resolve("dist/site/v2/index"), "index").getParent().getParent();
    Path latest = Files.createSymbolicLink(site.resolve("latest"), Path.of("v2"));
    Manifest manifest =
        Manifest.builder()
            .add("site", site)
            .add("site/latest", latest)
            .add("site/latest/index", latest.resolve("index"))
            .build();
    Path car = directory.resolve("release.car");
    Verifier.of(manifest).writeCar(site.getParent(), car);
    assertThat(
            Verifier.of(manifest).verify(unpack(car, manifest.releaseCid()).getParent()).passed())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "site/index, is not what",
    "site/absent, does not lead to it",
    "site/outside, does not lead to it"
  })
  void anEntryThatItsListedDirectoryContradictsFails(String name, String message)
      throws IOException {
    Path site = put(directory.resolve("dist/site/index"), "index").getParent();
    Path other = put(directory.resolve("other"), "other");
    Files.createSymbolicLink(site.resolve("outside"), other);
    Manifest manifest = Manifest.builder().add("site", site).add(name, other).build();
    manifest.write(site.resolveSibling("m.words"));
    assertThatThrownBy(() -> unpack(site.resolveSibling("m.words"), manifest.releaseCid()))
        .isInstanceOf(MismatchException.class)
        .hasMessageContainingAll(name, message);
  }

  @Test
  void replacesNothingButACar() throws IOException {
    UnixFs unixFs = UnixFs.of(Profile.UNIXFS_V1_2025);
    Path tree = tree("tree");
    Path precious = put(directory.resolve("app.jar"), "precious");
    assertThatThrownBy(() -> unixFs.writeCar(tree, precious)).hasMessageContaining("is not a CAR");
    assertThatThrownBy(() -> unixFs.writeCar(tree, tree.resolve("x.car")))
        .hasMessageContaining("holds the output");
    assertThat(unixFs.writeCar(tree, directory.resolve("x.car")))
        .isNotEqualTo(unixFs.writeCar(precious, directory.resolve("x.car")));
  }

  @Test
  void readsVersionTwoAndNamesACut() throws IOException {
    Path car = directory.resolve("one.car");
    Cid cid = UnixFs.of(Profile.KUBO_CIDV1).writeCar(tree("tree"), car);
    byte[] inner = Files.readAllBytes(car);
    ByteBuffer outer =
        ByteBuffer.allocate(inner.length + 200)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(HexFormat.of().parseHex("0aa16776657273696f6e02"));
    outer.putLong(27, 100).putLong(35, inner.length).put(100, inner);
    assertThat(files(unpack(put(car, outer.array()), cid))).hasSize(4);
    assertThatThrownBy(() -> unpack(put(car, Arrays.copyOf(inner, 5000)), cid))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cut inside a block");
  }

  private Cid folderOf(Path car, int depth, String... names) throws IOException {
    return CarWriter.write(
        car,
        LAYOUT,
        List.of(),
        blocks -> {
          Link link = new ContentHasher(LAYOUT, blocks).finish();
          for (int i = 0; i < depth; i++) {
            Link below = link;
            link =
                Directory.seal(
                    LAYOUT,
                    "",
                    Stream.of(names)
                        .map(name -> new Directory.Child(name.getBytes(UTF_8), below))
                        .toList(),
                    blocks);
          }
          return link;
        });
  }

  @ParameterizedTest
  @CsvSource({
    "1, .., not a name",
    "1, ../x, not a name",
    "1, /x, not a name",
    "1, '', not a name",
    "1, a a, twice",
    "129, a, limit of 128"
  })
  void refusesHostileDirectories(int depth, String names, String message) throws IOException {
    Path car = directory.resolve("hostile.car");
    Cid cid = folderOf(car, depth, names.split(" "));
    assertThatThrownBy(() -> unpack(car, cid)).hasMessageContaining(message);
    assertThat(files(directory)).containsExactly("hostile.car");
  }

  @Test
  void refusesNamesThatTheFileSystemTakesForOne() throws IOException {
    Path car = directory.resolve("case.car");
    Cid cid = folderOf(car, 1, "README", "readme");
    try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
      assertThatThrownBy(
              () -> Fetcher.from(List.of(car.toString())).fetch(cid, mac.getPath("/out")))
          .hasMessageContaining("collides");
    }
  }

  @ParameterizedTest
  @CsvSource({"01711220, dag-cbor", "01551e20, blake3", "01550220, 0x2"})
  void namesWhatItCannotCheck(String prefix, String name) {
    Cid cid = Cid.fromBytes(HexFormat.of().parseHex(prefix + "00".repeat(32)));
    assertThatThrownBy(() -> unpack(directory.resolve("none.car"), cid)).hasMessageContaining(name);
  }

  private Path unpackKubo(String name) throws IOException {
    String conformance = System.getProperty("words.conformance", "");
    assumeTrue(!conformance.isEmpty(), "-Dwords.conformance is not set");
    Path car = Path.of(conformance, "vectors/public", name + ".car");
    // The header has one root: its length is byte 12, and a zero precedes it.
    byte[] head = Files.readAllBytes(car);
    return unpack(car, Cid.fromBytes(Arrays.copyOfRange(head, 14, 13 + head[12])));
  }

  @ParameterizedTest
  @CsvSource({
    "dir-with-files, 4, multiblock.txt, 1026",
    "dir-with-percent-encoded-filename, 1, Portugal%2C+España=Peninsula Ibérica.txt, 38",
    "single-layer-hamt-with-multi-block-files, 1000, 470.txt, 1026",
    "subdir-with-mixed-block-files, 3, subdir/multiblock.txt, 1026",
    "symlink, 2, bar, 8"
  })
  void unpacksKubosCars(String name, int count, String file, long size) throws IOException {
    Path root = unpackKubo(name);
    assertThat(files(root)).hasSize(count);
    assertThat(FileNames.resolve(root, file)).hasSize(size);
    assertThat(unpackKubo(name)).isEqualTo(root);
  }

  @Test
  void namesTheBlockThatKubosCarLacks() throws IOException {
    assumeTrue(
        !System.getProperty("words.conformance", "").isEmpty(), "-Dwords.conformance is not set");
    assertThatThrownBy(() -> unpackKubo("file-3k-and-3-blocks-missing-block"))
        .hasMessageContaining("block QmSNLTo6Wv9dfroVaw7MFYjLqf9ho7PKrgsjdzYDtv8h1W");
    assertThat(files(directory)).isEmpty();
  }
}
