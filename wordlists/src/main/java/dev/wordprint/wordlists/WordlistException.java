package dev.wordprint.wordlists;

import java.util.List;

/** A word list is faulty, or does not fit a scheme. The message has one line for each fault. */
public final class WordlistException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** The faults. */
  private final String[] problems;

  /**
   * Reports faults, each with its place, cause and remedy.
   *
   * @param problems each with its place, cause and remedy
   */
  public WordlistException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(new String[0]);
  }

  /** {@return the faults} */
  public List<String> problems() {
    return List.of(problems);
  }
}
