package dev.wordprint.manifest;

/** The forms in which a manifest is written. */
public enum Format {
  /** The manifest itself, and the only form that is read back as one. */
  WORDS(""),
  /** For other programs. It also has each file's SHA-256, where that can be had. */
  JSON(".json"),
  /** A table for release notes. */
  MARKDOWN(".md"),
  /**
   * A checksum file, as {@code sha256sum -c} and {@link Verifier} read it. It needs an entry for
   * each file: see {@link Manifest.Builder#addEachFile}.
   */
  SHA256SUM(".sha256sum");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  /** {@return what this form adds to the manifest's file name, such as {@code .json}} */
  public String suffix() {
    return suffix;
  }
}
