package dev.wordprint.benchmarks;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Repairs of damaged phrases: how long they take, and whether any is wrong. */
final class Repairs {
  private final Random random = new Random(27);
  private final CidWords codec = CidWords.english();
  private final WordTable english = Wordlists.named("bip39-english");

  void report() throws Exception {
    for (int i = 0; i < 300; i++) {
      attempt(8, 10);
    }
    Main.header("repair, warm", "median, ms", "99 in 100 within, ms");
    for (int slips : new int[] {1, 3, 8}) {
      row(slips + " slips", () -> attempt(slips, Integer.MAX_VALUE), Outcome.RIGHT);
    }
    row("giving up", () -> attempt(8, 2), Outcome.REFUSED);
  }

  private static void row(String name, Supplier<Outcome> attempt, Outcome wanted) {
    double[] ms = new double[300];
    for (int done = 0; done < ms.length; ) {
      long start = System.nanoTime();
      Outcome outcome = attempt.get();
      ms[done] = (System.nanoTime() - start) / 1e6;
      done += outcome == wanted ? 1 : 0;
    }
    Arrays.sort(ms);
    Main.row("%s | %.1f | %.1f", name, ms[ms.length / 2], ms[ms.length * 99 / 100 - 1]);
  }

  /** Damages phrases with two to eight slips, of which one in twenty is an unrelated word. */
  void countWrong(int phrases) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (int i = 0; i < phrases; i++) {
      counts.merge(attempt(2 + i % 7, 20), 1, Integer::sum);
    }
    Main.header("damaged phrases", "repaired", "refused", "repaired to a wrong CID");
    Main.row(
        "%d | %d | %d | %d",
        phrases,
        counts.getOrDefault(Outcome.RIGHT, 0),
        counts.getOrDefault(Outcome.REFUSED, 0),
        counts.getOrDefault(Outcome.WRONG, 0));
  }

  private enum Outcome {
    RIGHT,
    REFUSED,
    WRONG
  }

  private Outcome attempt(int slips, int unrelatedOneIn) {
    byte[] bytes = new byte[36];
    random.nextBytes(bytes);
    Cid cid = Cid.fromBytes(ByteBuffer.wrap(bytes).putInt(0x01551220).array());
    List<String> words = new ArrayList<>(codec.encodeToList(cid));
    for (int place : random.ints(0, words.size()).distinct().limit(slips).toArray()) {
      words.set(
          place,
          random.nextInt(unrelatedOneIn) == 0
              ? english.word(random.nextInt(english.size()))
              : slip(words.get(place)));
    }
    try {
      return codec.repair(String.join(" ", words)).value().equals(cid)
          ? Outcome.RIGHT
          : Outcome.WRONG;
    } catch (DecodeException e) {
      return Outcome.REFUSED;
    }
  }

  /** Drops, doubles, replaces or swaps a letter, or adds an ending. */
  private String slip(String word) {
    int at = 1 + random.nextInt(word.length() - 1);
    StringBuilder text = new StringBuilder(word);
    return switch (random.nextInt(5)) {
      case 0 -> text.deleteCharAt(at).toString();
      case 1 -> text.insert(at, word.charAt(at)).toString();
      case 2 -> text.replace(at, at + 1, Character.toString('a' + random.nextInt(26))).toString();
      case 3 -> text.deleteCharAt(at).insert(at - 1, word.charAt(at)).toString();
      default -> word + List.of("s", "ed", "ing").get(random.nextInt(3));
    };
  }
}
