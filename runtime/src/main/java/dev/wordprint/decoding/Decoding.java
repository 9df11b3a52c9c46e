package dev.wordprint.decoding;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.scheme.ByteSink;
import dev.wordprint.scheme.Decoder;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordReader;
import org.jspecify.annotations.Nullable;

/** One pass from text to bytes, a batch of words at a time, that stops at the first fault. */
final class Decoding {
  static final int BATCH = 512;

  final ByteSink out;

  /** The symbol of the first word, once there is one. */
  int firstSymbol = Vocabulary.UNKNOWN;

  private final WordReader reader;
  private final Decoder decoder;
  private final Limits limits;
  private final int[] symbols;
  private @Nullable Fault fault;
  private boolean ended;

  /** The length of the text, where it is known, sizes the buffers. */
  Decoding(Scheme scheme, WordReader reader, Limits limits, int length) {
    this.reader = reader;
    this.limits = limits;
    out = new ByteSink(scheme.isShort() ? 40 : length / 3 + 8);
    decoder = scheme.decoder(out);
    symbols = new int[Math.min(BATCH, length / 4 + 4)];
  }

  /** Decodes some more; returns false if the text had ended or failed before. */
  boolean step() {
    if (ended) {
      return false;
    }
    int count = reader.read(symbols);
    if (reader.count() == count && count > 0) {
      firstSymbol = symbols[0];
    }
    fault = decode(count);
    if (fault == null && out.total() > limits.maxBytes()) {
      fault =
          Fault.of(
              Reason.LIMIT,
              "the words spell more than the limit of "
                  + limits.maxBytes()
                  + " bytes; shorten them or raise the limit");
    }
    ended = count == 0 || fault != null;
    return true;
  }

  /** Decodes all the rest; returns the fault, or null. */
  @Nullable Fault run() {
    while (!ended) {
      step();
    }
    return fault;
  }

  @Nullable Fault fault() {
    return fault;
  }

  private @Nullable Fault decode(int count) {
    if (count == 0) {
      return decoder.finish();
    }
    if (reader.count() > limits.maxWords()) {
      return Fault.at(
          Reason.LIMIT,
          limits.maxWords() + 1,
          "",
          "there are more than the limit of "
              + limits.maxWords()
              + " words; shorten the input or raise the limit");
    }
    int last = symbols[count - 1];
    Fault earlier = decoder.accept(symbols, last < 0 ? count - 1 : count);
    return earlier == null && last < 0 ? reader.fault(last) : earlier;
  }
}
