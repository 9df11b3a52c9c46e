package dev.wordprint.maven.reactor;

/** What a manifest stands for. */
public enum Scope {
  /** The files and CIDs that the user named. */
  GIVEN,
  /** The artifacts of one module. */
  MODULE,
  /** The artifacts of all modules that are released. */
  RELEASE,
  /** The artifacts of the modules that were built, where others belong to the release too. */
  PART
}
