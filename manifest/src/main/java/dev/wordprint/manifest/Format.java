package dev.wordprint.manifest;

/** The forms in which a manifest is written. */
public enum Format {
  /** The manifest itself, and the only form that is read back. */
  WORDS(""),
  /** For other programs. */
  JSON(".json"),
  /** A table for release notes. */
  MARKDOWN(".md");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  /** {@return what this form adds to the manifest's file name, such as {@code .json}} */
  public String suffix() {
    return suffix;
  }
}
