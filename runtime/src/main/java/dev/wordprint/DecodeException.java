package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.decoding.Diagnosis;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Words could not be decoded. The message names the place, the cause and the remedy.
 *
 * <p>Finding what to change can take a search. That runs once, when the message, the position, the
 * word, the suggestions or the question are first asked for, and for the reason only if every word
 * was readable.
 */
public final class DecodeException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Why decoding failed. */
  public enum Reason {
    /** A word is not in the list. */
    UNKNOWN_WORD,
    /** Every word is in the list, but at least one is wrong. */
    CHECKSUM,
    /** There are too few or too many words. */
    LENGTH,
    /** The words break a rule of the scheme, such as its padding. */
    FORMAT,
    /** The words can be read in more than one way. */
    AMBIGUOUS,
    /** The input is larger than a limit. */
    LIMIT
  }

  /** Why decoding failed. */
  private @Nullable Reason reason;

  /** The place of the word at fault. */
  private long position;

  /** The word at fault. */
  private String word = "";

  /** What may have been meant. */
  private String[] suggestions = {};

  /** The message, where it came from a search. */
  private @Nullable String explanation;

  /** What to ask for again. */
  private @Nullable Question question;

  /** Still false while the constructor of Throwable runs. */
  private transient boolean traced;

  /** What fills in the fields above, until it has. */
  private transient @Nullable Diagnosis diagnosis;

  /**
   * Makes an exception.
   *
   * @param message the place, the cause and the remedy
   * @param reason see {@link #reason}
   * @param position see {@link #position}
   * @param word see {@link #word}
   * @param suggestions see {@link #suggestions}
   */
  public DecodeException(
      String message, Reason reason, long position, String word, List<String> suggestions) {
    super(message);
    this.reason = reason;
    this.position = position;
    this.word = word;
    this.suggestions = suggestions.toArray(new String[0]);
    trace();
  }

  DecodeException(Diagnosis diagnosis) {
    this(diagnosis, true);
  }

  DecodeException(Diagnosis diagnosis, boolean withTrace) {
    super("");
    this.diagnosis = diagnosis;
    if (withTrace) {
      trace();
    }
  }

  private void trace() {
    traced = true;
    super.fillInStackTrace();
  }

  /** A stack trace can cost more than a strict decode, so that has none. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return traced ? super.fillInStackTrace() : this;
  }

  @Override
  public synchronized String getMessage() {
    examine();
    return explanation != null ? explanation : String.valueOf(super.getMessage());
  }

  /** {@return why decoding failed} */
  public synchronized Reason reason() {
    return diagnosis != null ? diagnosis.reason() : requireNonNull(reason);
  }

  /** {@return the place of the word at fault, counted from 1, or 0 if no one word can be named} */
  public synchronized long position() {
    examine();
    return position;
  }

  /** {@return the word at fault, escaped and shortened for display, or an empty string} */
  public synchronized String word() {
    examine();
    return word;
  }

  /**
   * {@return the words that may have been meant, those that satisfy the checksum first} Where a
   * whole phrase is {@link Reason#AMBIGUOUS}, they are the candidate CIDs or languages.
   */
  public synchronized List<String> suggestions() {
    examine();
    return List.of(suggestions);
  }

  /**
   * {@return which words to ask for again} There is a question where a text is plainly meant as a
   * {@code cid} phrase, but the check words confirm no repair.
   */
  public synchronized Optional<Question> question() {
    examine();
    return Optional.ofNullable(question);
  }

  private void examine() {
    if (diagnosis != null) {
      Diagnosis.Findings findings = diagnosis.findings();
      explanation = findings.message();
      reason = findings.reason();
      position = findings.position();
      word = findings.word();
      suggestions = findings.suggestions().toArray(new String[0]);
      question = findings.doubts() == null ? null : new Question(findings.doubts());
      diagnosis = null;
    }
  }

  /**
   * Writes the exception with all its parts.
   *
   * @param out where to
   * @throws IOException if that fails
   */
  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    examine();
    out.defaultWriteObject();
  }
}
