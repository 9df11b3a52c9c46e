package dev.wordprint.benchmarks;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.WordCodecs;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.bitcoinj.crypto.MnemonicCode;
import org.bitcoinj.crypto.MnemonicException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One phrase for 32 bytes, to and from a string. The inputs rotate, so that none is learned. */
@State(Scope.Thread)
public class Phrases {
  private static final int INPUTS = 256;

  private final byte[][] entropy = new byte[INPUTS][32];
  private final String[] mnemonics = new String[INPUTS];
  private final Cid[] cids = new Cid[INPUTS];
  private final String[] phrases = new String[INPUTS];
  private int turn;

  @Setup
  public void prepare() {
    Random random = new Random(1);
    for (int i = 0; i < INPUTS; i++) {
      random.nextBytes(entropy[i]);
      mnemonics[i] = String.join(" ", MnemonicCode.INSTANCE.toMnemonic(entropy[i]));
      cids[i] = Cid.fromBytes(ByteBuffer.allocate(36).putInt(0x01551220).put(entropy[i]).array());
      phrases[i] = CidWords.english().encode(cids[i]);
    }
  }

  @Benchmark
  public String bitcoinjEncode() {
    return String.join(" ", MnemonicCode.INSTANCE.toMnemonic(entropy[next()]));
  }

  @Benchmark
  public byte[] bitcoinjDecode() throws MnemonicException {
    return MnemonicCode.INSTANCE.toEntropy(Arrays.asList(mnemonics[next()].split(" ")));
  }

  @Benchmark
  public String bip39Encode() {
    return WordCodecs.bip39().encode(entropy[next()]);
  }

  @Benchmark
  public byte[] bip39Decode() {
    return WordCodecs.bip39().decode(mnemonics[next()]);
  }

  @Benchmark
  public String cidEncode() {
    return CidWords.english().encode(cids[next()]);
  }

  @Benchmark
  public Cid cidDecode() {
    return CidWords.english().decode(phrases[next()]);
  }

  private int next() {
    return turn++ & (INPUTS - 1);
  }
}
