package dev.wordprint.benchmarks;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordTable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Random bytes to a string and back, through the public API. "hex" is the JDK's HexFormat. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class Bulk {
  @Param({"hex", "bytewords", "bubblebabble", "sixword", "pgp", "niceware", "humanencoding"})
  public String scheme;

  @Param({"64", "640"})
  public int kib;

  private Function<byte[], String> encoder;
  private Function<String, byte[]> decoder;
  private byte[] data;
  private String text;

  @Setup
  public void prepare() {
    if (scheme.equals("hex")) {
      encoder = HexFormat.of()::formatHex;
      decoder = HexFormat.of()::parseHex;
    } else {
      WordCodec codec =
          scheme.equals("humanencoding")
              ? WordCodecs.humanencoding(standInList())
              : WordCodecs.named(scheme);
      encoder = codec::encode;
      decoder = codec::decode;
    }
    data = new byte[kib << 10];
    new Random(1).nextBytes(data);
    text = encode();
    if (!Arrays.equals(decode(), data)) {
      throw new IllegalStateException(scheme + " does not round-trip");
    }
  }

  @Benchmark
  public String encode() {
    return encoder.apply(data);
  }

  @Benchmark
  public byte[] decode() {
    return decoder.apply(text);
  }

  /** Humanencoding's list is not bundled. Niceware's has longer words, so it is no easier. */
  private static WordTable standInList() {
    return WordTable.of(
        Wordlists.named("niceware").words().stream()
            .map(word -> word.matches("null|check") ? word + "zz" : word)
            .toList());
  }
}
