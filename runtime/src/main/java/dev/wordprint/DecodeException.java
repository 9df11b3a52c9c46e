package dev.wordprint;

import java.util.List;

/** Words could not be decoded. The message names the place, the cause and the remedy. */
public final class DecodeException extends IllegalArgumentException {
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

  private final Reason reason;
  private final long position;
  private final String word;
  private final String[] suggestions;

  /** Makes an exception; see the accessors for the meaning of each part. */
  public DecodeException(
      String message, Reason reason, long position, String word, List<String> suggestions) {
    super(message);
    this.reason = reason;
    this.position = position;
    this.word = word;
    this.suggestions = suggestions.toArray(new String[0]);
  }

  /** Returns why decoding failed. */
  public Reason reason() {
    return reason;
  }

  /** Returns the place of the word at fault, counted from 1, or 0 if no one word can be named. */
  public long position() {
    return position;
  }

  /** Returns the word at fault, escaped and shortened for display, or an empty string. */
  public String word() {
    return word;
  }

  /**
   * Returns the words that may have been meant, those that satisfy the checksum first. Where a
   * whole phrase is {@link Reason#AMBIGUOUS}, returns the candidate CIDs or languages.
   */
  public List<String> suggestions() {
    return List.of(suggestions);
  }
}
