package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/** The words in which a phrase differs from the one that it should be. */
public final class Slips {
  /** So many words can differ and still be slips: other content changes nearly all of them. */
  private static final int MOST = 3;

  private Slips() {}

  /** Compares word by word; returns none if the words cannot be laid beside the CID's. */
  public static List<Repair.Change> between(WordCodec codec, String words, Cid right) {
    try {
      return codec.transcribe(words).map(read -> read.changesTo(right.toBytes())).orElse(List.of());
    } catch (BadInputException cannotSpell) {
      return List.of();
    }
  }

  public static boolean areFew(List<Repair.Change> changes) {
    return !changes.isEmpty() && changes.size() <= MOST;
  }

  public static String joined(List<Repair.Change> changes) {
    return changes.stream().map(Object::toString).collect(Collectors.joining("; "));
  }
}
