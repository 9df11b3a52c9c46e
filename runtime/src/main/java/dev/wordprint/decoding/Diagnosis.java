package dev.wordprint.decoding;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Doubts;
import dev.wordprint.repair.Fix;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Why a text does not decode. The search for what to change runs only when it is asked for. */
public final class Diagnosis {
  /**
   * All that can be said.
   *
   * @param repair the one correction that a check confirms, if there is one
   * @param doubts what to ask for again, if there is no repair and asking can help
   */
  public record Findings(
      String message,
      Reason reason,
      long position,
      String word,
      List<String> suggestions,
      @Nullable Fix repair,
      @Nullable Doubts doubts) {
    static Findings of(Fault fault) {
      return of(fault, null);
    }

    static Findings of(Fault fault, @Nullable Doubts doubts) {
      return new Findings(
          fault.message(),
          fault.reason(),
          fault.position(),
          Printable.shorten(fault.word()),
          fault.suggestions(),
          null,
          doubts);
    }
  }

  private final @Nullable Reason settledReason;
  private @Nullable Supplier<Findings> search;
  private @Nullable Findings findings;

  private Diagnosis(@Nullable Reason settledReason, Supplier<Findings> search) {
    this.settledReason = settledReason;
    this.search = search;
  }

  /** Says what the fault says, and no more. */
  public static Diagnosis plain(Fault fault) {
    return new Diagnosis(fault.reason(), () -> Findings.of(fault));
  }

  static Diagnosis withNearest(Fault fault, Vocabulary vocabulary) {
    return new Diagnosis(fault.reason(), () -> Findings.of(Inquiry.withNearest(fault, vocabulary)));
  }

  /** Examines a text, right or wrong, with what was said again for some places. */
  static Diagnosis of(TextDecoder decoder, CharSequence text, Map<Integer, String> answers) {
    String kept = text.toString();
    return new Diagnosis(null, () -> Inquiry.of(decoder, kept, answers, null));
  }

  static Diagnosis of(TextDecoder decoder, CharSequence text, Fault fault) {
    if (text.length() > TextDecoder.MAX_PHRASE || fault.reason() == Reason.LIMIT) {
      return withNearest(fault, decoder.scheme().vocabulary());
    }
    String kept = text.toString();
    return new Diagnosis(
        fault.isUnreadable() ? fault.reason() : null,
        () -> Inquiry.of(decoder, kept, Map.of(), fault));
  }

  /** Returns the reason, without a search unless that could change it. */
  public Reason reason() {
    return settledReason != null ? settledReason : findings().reason();
  }

  public synchronized Findings findings() {
    if (findings == null) {
      findings = requireNonNull(search).get();
      search = null; // It holds the text, which may be a secret.
    }
    return findings;
  }
}
