package dev.wordprint.cli;

import org.jspecify.annotations.Nullable;

/** The flags make no sense, whatever the input. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(@Nullable String message) {
    super(message);
  }
}
