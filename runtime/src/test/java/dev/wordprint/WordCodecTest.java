package dev.wordprint;

import static dev.wordprint.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Scratch;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import javax.tools.ToolProvider;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordCodecTest {
  private final WordCodec bytewords = WordCodecs.bytewords();

  @Test
  void setsWordsOutAsAsked() {
    WordCodec codec =
        bytewords.withSeparator(", ").withLetterCase(LetterCase.TITLE).withWordsPerLine(2);
    assertThat(codec.encode(new byte[1])).isEqualTo("Able, Tied\nAlso, Webs\nLung");
    assertThat(codec.encodeToList(new byte[1]))
        .containsExactly("Able", "Tied", "Also", "Webs", "Lung");
    assertThat(WordCodecs.sixword().withWordsPerLine(6).encode(new byte[9]))
        .isEqualTo("A A A A A A\nA A A A A A7");
    assertThat(
            WordCodecs.bubblebabble()
                .withLetterCase(LetterCase.UPPER)
                .withSeparator(" -- ")
                .encode(new byte[2]))
        .isEqualTo("XEBAB -- BYXAX");
    assertThat(WordCodecs.catText().withBase(16).encode(" A  ".getBytes(UTF_8)))
        .isEqualTo("; meow mrrp; ; ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "7", "?", "-", "         "})
  void refusesASeparatorThatCannotBeReadBack(String separator) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WordCodecs.radix(Wordlists.named("eff-large")).withSeparator(separator));
  }

  @Test
  void cidJoinsBySpacesWhereTheListHasAHyphen() {
    List<String> words = new ArrayList<>(Fixtures.list(2048).words());
    words.set(0, "yo-yo");
    CidWords codec = CidWords.of(WordCodecs.cid().withWordlist(WordTable.of(words)));
    assertThat(codec.encode(Fixtures.HELLO).split(" ")).hasSize(27);
  }

  @Test
  void everySchemeTakesAnotherListThatFitsAndNoOther() {
    Random random = new Random(1);
    List<String> withLists = SchemeSpec.withLists().stream().map(SchemeSpec::id).toList();
    for (String scheme : withLists) {
      List<String> reversed =
          new ArrayList<>(Fixtures.codec(scheme).wordlist().orElseThrow().words());
      Collections.reverse(reversed);
      WordCodec codec = WordCodecs.named(scheme, WordTable.of(reversed));
      byte[] data = Fixtures.input(scheme, random, 32);
      assertThat(codec.encode(data)).isNotEqualTo(Fixtures.codec(scheme).encode(data));
      assertThat(codec.decode(codec.encode(data))).isEqualTo(data);
      if (!scheme.equals("radix")) {
        assertThatThrownBy(() -> codec.withWordlist(Fixtures.list(3)))
            .hasMessageContaining(
                scheme + " needs " + reversed.size() + " words, but the list has 3");
      }
    }
    assertThat(WordCodecs.names())
        .filteredOn(name -> !withLists.contains(name))
        .containsExactly("bubblebabble");
    assertThatThrownBy(() -> WordCodecs.humanencoding(Wordlists.named("niceware")))
        .hasMessageContaining("is reserved in humanencoding");
  }

  @Test
  void saysWhereToGetHumanencodingsList() {
    assertThatThrownBy(() -> WordCodecs.named("humanencoding"))
        .hasMessageContainingAll(
            "humanencoding/wordlist_v1.py", "-w FILE", "-Dwords.wordlist=FILE");
  }

  @Test
  void keepsItsCaps() {
    WordCodec capped = bytewords.withMaxBytes(3).withMaxWords(8);
    assertThat(capped.decode(capped.encode(new byte[3]))).hasSize(3);
    assertThatThrownBy(() -> capped.encode(new byte[4])).hasMessageContaining("limit of 3 bytes");
    assertThat(refusal(capped, bytewords.encode(new byte[4])))
        .hasMessageContaining("limit of 3 bytes");
    assertThat(refusal(capped, bytewords.encode(new byte[5])))
        .hasMessageContaining("word 9: there are more than the limit of 8 words");
  }

  @Test
  void refusesWhatIsOverALimit() {
    assertThat(refusal(bytewords, "able " + "x".repeat(300)).reason()).isEqualTo(Reason.LIMIT);
    assertThat(refusal(WordCodecs.cid(), " ".repeat(131_073)).reason()).isEqualTo(Reason.LIMIT);
    assertThatThrownBy(() -> bytewords.encode(new byte[(64 << 20) + 1]))
        .hasMessageContaining("use encodingStream");
  }

  @Test
  void aStreamIsVerifiedAtItsEnd() throws IOException {
    String words = bytewords.encode(new byte[5000]).replaceFirst("able", "acid");
    InputStream in = bytewords.decodingStream(new StringReader(words));
    assertThat(in.read()).isEqualTo(1);
    assertThat(catchThrowableOfType(DecodeException.class, in::readAllBytes).reason())
        .isEqualTo(Reason.CHECKSUM);
    assertThatThrownBy(in::read).isInstanceOf(DecodeException.class);
  }

  @Test
  void aFailedStreamWritesNoChecksum() throws IOException {
    StringWriter words = new StringWriter();
    try (OutputStream out = bytewords.withMaxBytes(1).encodingStream(words)) {
      out.write(0);
      assertThatIllegalArgumentException().isThrownBy(() -> out.write(0));
    }
    assertThat(words.toString()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.RoundTripTest#schemes")
  void endlessJunkIsRefusedAfterABoundedRead(String scheme) {
    for (String junk : List.of("x", "zzyq ", "9999 ", "2 zzyq ", "\u0301")) {
      AtomicLong read = new AtomicLong();
      Reader endless =
          new StringReader("") {
            @Override
            public int read(char[] into, int offset, int length) {
              for (int i = 0; i < length; i++) {
                into[offset + i] = junk.charAt((int) (read.getAndIncrement() % junk.length()));
              }
              assertThat(read.get()).as(junk).isLessThan(200_000);
              return length;
            }
          };
      assertThatThrownBy(() -> Fixtures.codec(scheme).decodingStream(endless).readAllBytes())
          .isInstanceOf(DecodeException.class);
    }
  }

  @Test
  void keepsAChosenSeparatorOverAnotherList() {
    WordTable japanese = Wordlists.named("bip39-japanese");
    byte[] entropy = new byte[16];
    assertThat(
            WordCodecs.bip39().withSeparator(" ").withWordlist(japanese).encode(entropy).split(" "))
        .hasSize(12);
    assertThat(WordCodecs.bip39().withWordlist(japanese).encode(entropy).split("\u3000"))
        .hasSize(12);
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.RoundTripTest#schemes")
  void encodesASliceAndDecodesAList(String scheme) {
    WordCodec codec = Fixtures.codec(scheme);
    Random random = new Random(4);
    for (int length = 0; length < 40; length++) {
      byte[] data = Fixtures.input(scheme, random, length);
      byte[] around =
          ByteBuffer.allocate(data.length + 5).put(new byte[] {1, 2, 3}).put(data).array();
      assertThat(codec.encode(around, 3, data.length)).isEqualTo(codec.encode(data));
      assertThat(codec.decodeFromList(codec.encodeToList(data))).isEqualTo(data);
      assertThat(codec.strict().decodeFromList(codec.encodeToList(data))).isEqualTo(data);
    }
    assertThatThrownBy(() -> codec.encode(new byte[4], 2, 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aSchemeOfShortPhrasesRefusesLongInputWithoutABufferForIt() {
    byte[] large = new byte[60 << 20];
    long before = allocated();
    assertThatThrownBy(() -> WordCodecs.cid().encode(large))
        .hasMessageContaining("up to 512 bytes");
    assertThat(allocated() - before).isLessThan(large.length / 4);
  }

  @Test
  void aCheckedStreamFailsWithAnIoException() {
    InputStream in = bytewords.checkedDecodingStream(new StringReader("able tied also webs zzzz"));
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(in::readAllBytes)
          .isInstanceOf(IOException.class)
          .hasMessage("word 5: `zzzz` should be `lung`")
          .hasCauseInstanceOf(DecodeException.class);
    }
  }

  @Test
  void aFailureSearchesOnlyWhenAsked() throws Exception {
    WordCodec codec = WordCodecs.radix(Wordlists.named("niceware"));
    String typed = codec.encode(new byte[40]).replaceFirst("\\w+", "qqqq");
    refusal(codec, typed).getMessage(); // Loads all that a failure needs.
    ThrowingCallable decoding = () -> codec.decode(typed);
    long before = allocated();
    DecodeException e = (DecodeException) catchThrowable(decoding);
    Reason reason = e.reason();
    assertThat(allocated() - before).isLessThan(200_000);
    assertThat(reason).isEqualTo(Reason.UNKNOWN_WORD);

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new ObjectOutputStream(saved).writeObject(e);
    DecodeException copy =
        (DecodeException)
            new ObjectInputStream(new ByteArrayInputStream(saved.toByteArray())).readObject();
    assertThat(copy).hasMessage("word 1: `qqqq` should be `a`");
    assertThat(copy.position()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.RoundTripTest#schemes")
  void leavesNothingInTheSharedBuffer(String scheme) throws IOException {
    WordCodec codec = Fixtures.codec(scheme).withWordsPerLine(7);
    byte[] secret = Fixtures.input(scheme, new Random(8), 60_001);
    String words = codec.encode(secret);
    assertThat(Scratch.take(16 << 10)).containsOnly(0);
    codec.decode(words);
    assertThat(Scratch.take(16 << 10)).containsOnly(0);
    try (OutputStream out = codec.encodingStream(new StringWriter())) {
      out.write(secret);
    }
    assertThat(Scratch.take(16 << 10)).containsOnly(0);
  }

  @Test
  void threadsShareCodecs() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    for (String scheme : WordCodecs.names()) {
      // A new codec, so that the threads also race to build its fast paths.
      WordCodec reference = Fixtures.codec(scheme);
      WordCodec shared = reference.wordlist().map(reference::withWordlist).orElse(reference);
      List<Callable<Boolean>> jobs = new ArrayList<>();
      for (int seed = 0; seed < 32; seed++) {
        byte[] data = Fixtures.input(scheme, new Random(seed), seed % 4 == 0 ? 50_000 : seed);
        String words = reference.encode(data);
        jobs.add(
            () ->
                shared.encode(data).equals(words)
                    && Arrays.equals(shared.decode(words.toUpperCase(Locale.ROOT)), data)
                    && Arrays.equals(shared.decode(words), data));
      }
      for (Future<Boolean> result : pool.invokeAll(jobs)) {
        assertThat(result.get()).as(scheme).isTrue();
      }
    }
    pool.shutdown();
  }

  @Test
  void runsATableClassOfTheFirstRelease(@TempDir Path directory) throws Exception {
    Path source =
        Files.copy(
            Path.of("src/test/resources/released/BirdsWordlist.java.txt"),
            directory.resolve("BirdsWordlist.java"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", directory.toString(), source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      WordCodec birds =
          (WordCodec) loader.loadClass("app.BirdsWordlist").getMethod("codec").invoke(null);
      assertThat(birds.wordlist())
          .contains(WordTable.of(List.of("wren", "robin", "finch", "héron")));
      assertThat(
              birds.decode(
                  "robin héron robin wren robin finch robin robin robin héron wren héron robin"
                      + " héron robin wren héron robin finch wren robin héron héron héron robin"
                      + " héron héron finch wren wren héron wren robin"))
          .asString()
          .isEqualTo("test");
    }
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
