package dev.wordprint.manifest.text;

import dev.wordprint.wordlists.BadInputException;
import java.util.List;

/** Says that a checksum file is whole, but has only a weak or unknown hash for some file. */
public final class UncheckableSums extends BadInputException {
  private static final long serialVersionUID = 1;

  private final transient List<String> names;
  private final boolean hasStrongSums;
  private final boolean hasTitles;

  UncheckableSums(String message, List<String> names, boolean hasStrongSums, boolean hasTitles) {
    super(message);
    this.names = names;
    this.hasStrongSums = hasStrongSums;
    this.hasTitles = hasTitles;
  }

  /** Returns the names that have no sum that can be checked. */
  public List<String> names() {
    return names;
  }

  /** Tells whether nothing in it can be checked, so that it may give way to a better list. */
  public boolean isOfNoUse() {
    return !hasStrongSums;
  }

  /** Tells whether it has lines that are no part of a list. */
  boolean hasTitles() {
    return hasTitles;
  }
}
