package dev.wordprint.manifest;

import static dev.wordprint.manifest.Dags.DIRECTORY;
import static dev.wordprint.manifest.Dags.FILE;
import static dev.wordprint.manifest.Dags.field;
import static dev.wordprint.manifest.Dags.hex;
import static dev.wordprint.manifest.Dags.join;
import static dev.wordprint.manifest.Dags.link;
import static dev.wordprint.manifest.Dags.number;
import static dev.wordprint.manifest.Folders.files;
import static dev.wordprint.manifest.Folders.noise;
import static dev.wordprint.manifest.Folders.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.unixfs.Directory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * DAGs that Wordprint would not write: unusual ones, invalid ones, and ones that stand for too
 * much.
 */
class ForeignDagTest {
  private static final byte[] NONE = {};

  @TempDir Path directory;
  private final Dags dags = new Dags();
  private final Cid abc = dags.raw("abc".getBytes(UTF_8));
  private final List<String> warnings = new ArrayList<>();

  private Path unpack(Cid root, int roots) throws IOException {
    Path car = put(directory.resolve("in.car"), dags.car(roots));
    return Fetcher.from(List.of(car.toString()))
        .withListener(warnings::add)
        .fetch(root, directory.resolve("out"))
        .path();
  }

  private Cid shard(byte[] links, int hash, int fanout) {
    return dags.node(links, number(1, 5), number(5, hash), number(6, fanout));
  }

  private Cid invalid(String kind) {
    String bucket = Directory.buckets(new byte[] {'a'}, 256).substring(0, 2);
    byte[] part = link("", abc);
    return switch (kind) {
      case "no sizes" -> dags.node(part, FILE, number(3, 3));
      case "more sizes" -> dags.node(part, FILE, number(3, 3), number(4, 3), number(4, 0));
      case "wrong part" -> dags.node(part, FILE, number(3, 4), number(4, 4));
      case "wrong total" -> dags.node(part, FILE, number(3, 4), number(4, 3));
      case "no total" -> dags.node(NONE, FILE, field(2, noise(3)));
      case "overflow" ->
          dags.node(join(part, part), FILE, number(3, 0), number(4, -3), number(4, 3));
      case "named part" -> dags.node(link("x", abc), FILE, number(3, 3), number(4, 3));
      case "folder as part" -> dags.node(link("", dags.node(NONE, DIRECTORY)), FILE, number(4, 0));
      case "link with parts" -> dags.node(part, number(1, 4), field(2, new byte[] {'x'}));
      case "link to nothing" -> dags.node(NONE, number(1, 4));
      case "no nanoseconds" -> dags.node(NONE, FILE, field(8, hex("08011500000000")));
      case "no seconds" -> dags.node(NONE, FILE, field(8, hex("1501000000")));
      case "name first" ->
          dags.node(field(2, join(field(2, new byte[] {'a'}), field(1, abc.toBytes()))), DIRECTORY);
      case "data amid links" ->
          dags.add("0170", join(link("a", abc), field(1, DIRECTORY), link("b", abc)));
      case "other hash" -> shard(link(bucket + "a", abc), 0x12, 256);
      case "small fanout" -> shard(NONE, 0x22, 4);
      case "mixed fanout" -> shard(link(bucket, shard(NONE, 0x22, 16)), 0x22, 256);
      case "no bucket" -> shard(link("zza", abc), 0x22, 256);
      case "bucket twice" ->
          shard(join(link(bucket + "a", abc), link(bucket + "a", abc)), 0x22, 256);
      default -> shard(link(bucket + "b", abc), 0x22, 256);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "no sizes, the sizes of 0",
    "more sizes, the sizes of 2",
    "wrong part, claims 4 bytes for it",
    "wrong total, claims 4 bytes",
    "no total, claims 0 bytes",
    "overflow, more bytes than any file",
    "named part, has a name",
    "folder as part, is no file",
    "link with parts, has parts",
    "link to nothing, to no path",
    "no nanoseconds, nanoseconds",
    "no seconds, no seconds",
    "name first, out of order",
    "data amid links, not there",
    "other hash, unknown hash",
    "small fanout, 4 buckets",
    "mixed fanout, no valid shard",
    "no bucket, no valid shard",
    "bucket twice, twice",
    "wrong bucket, wrong bucket"
  })
  void refusesWhatTheSpecificationCallsInvalid(String kind, String message) throws IOException {
    Cid root = invalid(kind);
    assertThatThrownBy(() -> unpack(root, 1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("block ")
        .hasMessageContaining(message);
    assertThat(files(directory)).containsExactly("in.car");
  }

  @Test
  void readsDataBeforeItsLinksPackedSizesAndATime() throws IOException {
    byte[] unixfs =
        join(
            FILE,
            field(2, new byte[] {'>'}),
            number(3, 7),
            field(4, hex("0303")),
            number(7, 0644),
            field(8, hex("08011501000000")));
    assertThat(unpack(dags.add("0170", join(field(1, unixfs), link("", abc), link("", abc))), 1))
        .hasContent(">abcabc");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20_000})
  void readsAnyRootsAndFindsABlockByItsHash(int roots) throws IOException {
    dags.add("0171", dags.blocks.remove(abc));
    Cid root = dags.node(link("a", abc), DIRECTORY);
    dags.add("0155", dags.blocks.remove(root));
    assertThat(unpack(root, roots).resolve("a")).hasContent("abc");
  }

  @ParameterizedTest
  @CsvSource({"0, 12, entries", "2000000, 8, --max-bytes"})
  void refusesATreeOfRepeatsBeforeItIsWritten(int size, int depth, String limit)
      throws IOException {
    Cid one = dags.raw(noise(size));
    Cid other = one;
    for (int i = 0; i < depth; i++) {
      byte[] links = join(link("a", one), link("b", other), link("c", one));
      one = dags.node(join(links, link("d", other)), DIRECTORY);
      other = dags.node(join(links, link("e", other)), DIRECTORY);
    }
    Cid root = one;
    assertThatThrownBy(() -> unpack(root, 1)).hasMessageContaining(limit);
    try (Stream<Path> written = Files.walk(directory)) {
      assertThat(written).hasSizeLessThan(40);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void writesEveryRepeatAndMendsAnyGap(int seed) throws IOException {
    Random random = new Random(seed);
    List<Cid> made = new ArrayList<>(List.of(abc, dags.raw(NONE), dags.node(NONE, DIRECTORY)));
    for (int i = 0; i < 7; i++) {
      byte[] links = link("0", made.get(made.size() - 1));
      for (int name = 1; name < 4; name++) {
        links = join(links, link(Integer.toString(name), made.get(random.nextInt(made.size()))));
      }
      made.add(dags.node(links, DIRECTORY));
    }
    Cid root = made.get(made.size() - 1);
    Path tree = unpack(root, 1);
    assertThat(count(root)).isEqualTo(files(tree).size());
    Cid whole = UnixFs.of(Profile.UNIXFS_V1_2025).cid(tree);
    for (String file : files(tree)) {
      if (random.nextBoolean()) {
        Files.delete(tree.resolve(file));
      }
    }
    assertThat(UnixFs.of(Profile.UNIXFS_V1_2025).cid(unpack(root, 1))).isEqualTo(whole);
  }

  private int count(Cid cid) {
    int files = cid.codec() == 0x55 ? 1 : 0;
    if (files == 0) {
      for (var child : DagNode.parse(ByteBuffer.wrap(dags.blocks.get(cid))).links()) {
        files += count(child.cid());
      }
    }
    return files;
  }

  @Test
  void looksAtARepeatedEmptyPartOnce() throws IOException {
    Cid part = dags.raw(NONE);
    for (int i = 0; i < 30; i++) {
      part = dags.node(join(link("", part), link("", part)), FILE, field(4, new byte[2]));
    }
    assertThat(unpack(part, 1)).isEmptyFile();
  }

  @Test
  void checksAFileWithOtherChunksWithoutItsLeaves() throws IOException {
    Cid root =
        dags.node(join(link("", abc), link("", abc)), FILE, number(3, 6), field(4, hex("0303")));
    Path file = unpack(root, 1);
    for (String other : List.of("abcabd", "abcabcd")) {
      put(file, other);
      assertThatThrownBy(() -> unpack(root, 1)).hasMessageContaining("exists with other content");
    }
    dags.blocks.remove(abc);
    put(file, "abcabc");
    assertThat(files(unpack(root, 1).getParent())).containsExactly(root.toString());
  }

  @Test
  void linksCountTowardTheLimit() throws IOException {
    Cid root =
        dags.node(
            link("a", dags.node(NONE, number(1, 4), field(2, "x".repeat(200).getBytes(UTF_8)))),
            DIRECTORY);
    Fetcher fetcher =
        Fetcher.from(List.of(put(directory.resolve("in.car"), dags.car(1)).toString()));
    assertThatThrownBy(() -> fetcher.withMaxBytes(199).fetch(root, directory))
        .hasMessageContaining("--max-bytes");
  }

  @Test
  void namesAHiddenStrayAndRefusesAnyOther() throws IOException {
    Cid root = dags.node(link("a", abc), DIRECTORY);
    Path tree = unpack(root, 1);
    put(tree.resolve(".stray"), "");
    unpack(root, 1);
    assertThat(warnings).singleElement().asString().contains("`.stray`, which does not belong");
    put(tree.resolve("stray"), "");
    assertThatThrownBy(() -> unpack(root, 1))
        .hasMessageContaining("`stray`, which does not belong");
  }
}
