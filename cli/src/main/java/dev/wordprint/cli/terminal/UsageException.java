package dev.wordprint.cli.terminal;

import org.jspecify.annotations.Nullable;

/** The flags make no sense, whatever the input. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(@Nullable String message) {
    super(message);
  }
}
