package dev.wordprint.decoding;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.scheme.ByteSink;
import dev.wordprint.scheme.Decoder;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.StrictReader;
import dev.wordprint.text.SymbolReader;
import dev.wordprint.text.Token;
import dev.wordprint.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** One pass from text to bytes, a batch of words at a time, that stops at the first fault. */
public final class Decoding {
  static final int BATCH = 512;

  final ByteSink out;

  /** The symbol of the first word, once there is one. */
  int firstSymbol = Vocabulary.UNKNOWN;

  private final SymbolReader reader;
  private final Decoder decoder;
  private final Limits limits;
  private final int[] symbols;
  private @Nullable Fault fault;
  private boolean ended;

  /** The length of the text, where it is known, sizes the buffers. */
  Decoding(Scheme scheme, SymbolReader reader, Limits limits, int length) {
    this.reader = reader;
    this.limits = limits;
    out = new ByteSink(scheme.isShort() ? 40 : length / 3 + 8);
    decoder = reader instanceof StrictReader ? scheme.strictDecoder(out) : scheme.decoder(out);
    symbols = new int[Math.min(BATCH, length / 4 + 4)];
  }

  /** Decodes some more; returns false if the text had ended or failed before. */
  public boolean step() {
    if (ended) {
      return false;
    }
    boolean first = reader.count() == 0;
    int count = reader.read(symbols);
    if (first && count > 0) {
      firstSymbol = symbols[0];
    }
    Token stop = reader.stop();
    fault = decode(count, stop);
    if (fault == null && out.total() > limits.maxBytes()) {
      fault =
          Fault.of(
              Reason.LIMIT,
              "the words spell more than the limit of "
                  + limits.maxBytes()
                  + " bytes; shorten them or raise the limit");
    }
    ended = stop != null || fault != null;
    return true;
  }

  /** Moves decoded bytes out; returns how many. */
  public int take(byte[] into, int offset, int length) {
    return out.take(into, offset, length);
  }

  public @Nullable Fault fault() {
    return fault;
  }

  /** Decodes all the rest; returns the bytes, or null at a fault. */
  byte @Nullable [] run() {
    while (!ended) {
      step();
    }
    return fault == null ? out.finish() : null;
  }

  private @Nullable Fault decode(int count, @Nullable Token stop) {
    if (reader.count() > limits.maxWords()) {
      return Fault.at(
          Reason.LIMIT,
          limits.maxWords() + 1,
          "",
          "there are more than the limit of "
              + limits.maxWords()
              + " words; shorten the input or raise the limit");
    }
    Fault earlier = decoder.accept(symbols, count);
    if (earlier != null || stop == null) {
      return earlier;
    }
    return stop.is(Token.Kind.END) ? decoder.finish() : reader.fault(stop);
  }
}
