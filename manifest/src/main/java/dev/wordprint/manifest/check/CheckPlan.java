package dev.wordprint.manifest.check;

import java.util.List;

/** Which lists count, and what must match them. Each is a path in a {@link DirectoryTree}. */
sealed interface CheckPlan {
  /** Every entry of the one list that the caller has named. */
  record NamedList(String list) implements CheckPlan {}

  /**
   * Every entry of some lists. Without a phrase all of them count, and with one the list that has
   * it.
   *
   * @param unnamed files that count as a list if their own bytes have the phrase
   * @param alone what may have the phrase by itself, if no list has; the empty path is the folder
   */
  record WholeLists(List<String> lists, List<String> unnamed, List<String> alone)
      implements CheckPlan {}

  /**
   * One file, which must have the phrase by its own bytes, or match its entries in the lists.
   *
   * @param isNamedAsList whether it is read as a list if none of them has it
   */
  record OneFile(String file, List<String> lists, boolean isNamedAsList) implements CheckPlan {}
}
