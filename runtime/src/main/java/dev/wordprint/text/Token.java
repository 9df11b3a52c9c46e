package dev.wordprint.text;

import dev.wordprint.DecodeException.Reason;

/**
 * What a reader found next: a word, or the reason why it is none.
 *
 * @param symbol the word's, or {@link Vocabulary#UNKNOWN}
 * @param typed the text, unless it is a word exactly as listed
 */
public record Token(Kind kind, int symbol, String typed) {
  static final Token END = of(Kind.END, "");

  /** What a token is. */
  public enum Kind {
    WORD,
    END,
    /** The number of the words that follow. */
    NUMBER,
    UNKNOWN,
    /** It lacks accents, and several words fit. */
    AMBIGUOUS,
    /** It is one word, or two that are parted by a mark which the list uses too. */
    AMBIGUOUS_MARK,
    /** It is one word that was wrapped, or two on two lines. */
    AMBIGUOUS_BREAK,
    /** It follows numbered words, and may be no part of them. */
    UNNUMBERED,
    TOO_LONG,
    /** No word has the number that is due. */
    MISSING,
    NUMBERED_TWICE,
    SCATTERED,
    /** A strict reader would have written something else here. */
    NOT_AS_WRITTEN
  }

  static Token of(Kind kind, String typed) {
    return new Token(kind, Vocabulary.UNKNOWN, typed);
  }

  static Token word(int symbol) {
    return new Token(Kind.WORD, symbol, "");
  }

  /** Returns the token for the result of a vocabulary's lookup. */
  static Token lookedUp(int symbol, String typed) {
    return symbol >= 0
        ? new Token(Kind.WORD, symbol, typed)
        : of(symbol == Vocabulary.UNKNOWN ? Kind.UNKNOWN : Kind.AMBIGUOUS, typed);
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /** Tells whether this stands for exactly one word that cannot be read, so reading can go on. */
  boolean isUnreadableWord() {
    return is(Kind.UNKNOWN) || is(Kind.AMBIGUOUS) || is(Kind.AMBIGUOUS_MARK) || is(Kind.MISSING);
  }

  /** Explains a token that is no word. */
  public Fault fault(long position, Vocabulary vocabulary) {
    return switch (kind) {
      case AMBIGUOUS ->
          Fault.at(
              Reason.AMBIGUOUS,
              position,
              typed,
              "can be read in more than one way; write each word in full, with its accents and a"
                  + " space after it");
      case AMBIGUOUS_MARK ->
          Fault.at(
              Reason.AMBIGUOUS,
              position,
              typed,
              "is one word or two, since its "
                  + (typed.contains("-") ? "hyphen" : "punctuation")
                  + " also parts the words here and so is ambiguous; put spaces between the words");
      case AMBIGUOUS_BREAK ->
          Fault.at(
              Reason.AMBIGUOUS,
              position,
              typed,
              "is one word that a line end has broken, or two words; join it or part it by a space."
                  + " If these lines are as a codec wrote them, decode with that codec or with"
                  + " --strict");
      case UNNUMBERED ->
          Fault.at(
              Reason.AMBIGUOUS,
              position,
              typed,
              "this word has no number, unlike those before it, and may be no part of the phrase;"
                  + " number it or remove it");
      case TOO_LONG ->
          Fault.at(
              Reason.LIMIT,
              position,
              typed,
              "is longer than any word can be, "
                  + Tokenizer.MAX_WORD
                  + " characters; check that the input is words");
      case MISSING -> Fault.at(Reason.LENGTH, position, "", "no word has this number; add it");
      case NUMBERED_TWICE ->
          Fault.at(
              Reason.FORMAT,
              position,
              "",
              "two words have the number " + typed + "; correct or remove the numbers");
      case SCATTERED ->
          Fault.at(
              Reason.LIMIT,
              position,
              "",
              "more than "
                  + NumberedWords.MAX_WAITING
                  + " words with higher numbers come before it; put them in order");
      case NOT_AS_WRITTEN ->
          Fault.at(
              Reason.FORMAT,
              position,
              typed,
              "is not spelled, parted or placed as this codec writes it; correct it, or decode"
                  + " without strict");
      case UNKNOWN, WORD, END, NUMBER -> Fault.unknown(position, typed, vocabulary.name());
    };
  }
}
