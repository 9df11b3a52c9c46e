package dev.wordprint;

/** The letter case in which a codec writes. Every codec reads any case. */
public enum LetterCase {
  /** As the word list has it. */
  AS_LISTED,
  /** {@code able acid}. */
  LOWER,
  /** {@code ABLE ACID}. */
  UPPER,
  /** {@code Able Acid}. */
  TITLE
}
