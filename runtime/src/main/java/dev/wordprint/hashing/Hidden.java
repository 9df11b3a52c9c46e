package dev.wordprint.hashing;

/** What becomes of a folder's hidden entries, such as {@code .env}. */
public enum Hidden {
  INCLUDED,
  LEFT_OUT,
  /** The caller has not said, so one of them is an error: it may be a secret, or be needed. */
  REFUSED;

  /** Returns what a caller has said. */
  public static Hidden of(boolean included) {
    return included ? INCLUDED : LEFT_OUT;
  }
}
