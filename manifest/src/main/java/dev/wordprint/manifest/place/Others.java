package dev.wordprint.manifest.place;

import java.util.List;

/**
 * The names of the files that no entry stands for.
 *
 * @param unlisted those that the caller gave, or asked about
 * @param unchecked those that merely lie in a folder that the caller gave
 */
public record Others(List<String> unlisted, List<String> unchecked) {
  public static final Others NONE = new Others(List.of(), List.of());
}
