package dev.wordprint.benchmarks;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Repairs of damaged phrases: how long they take, and whether any is wrong. */
final class Repairs {
  private static final int SAMPLE = 300;

  private final Random random = new Random(27);
  private final Damage damage = new Damage(random);
  private final CidWords codec = CidWords.english();

  /**
   * A repair, with each question answered rightly.
   *
   * @param result null if it ended with neither a CID nor a question
   * @param tries how long each took, in milliseconds
   */
  private record Call(Cid truth, @Nullable Cid result, int asked, List<Double> tries) {}

  void report() throws IOException {
    for (int i = 0; i < SAMPLE; i++) {
      call(8, 10);
    }
    Main.header("repair, warm", "median, ms", "99 in 100 within, ms");
    for (int slips : new int[] {1, 3, 8}) {
      row(slips + " slips", firstTries(slips, Integer.MAX_VALUE, true));
    }
    row("giving up, with a question", firstTries(8, 2, false));
    Path dictation =
        Path.of(
            Objects.requireNonNullElse(System.getenv("WORDS_CONFORMANCE"), "../shared"),
            "vectors/dictation.tsv");
    if (Files.exists(dictation)) {
      dictation(Files.readAllLines(dictation));
    } else {
      Main.row("a round of a dictation | no %s; set WORDS_CONFORMANCE | ", dictation);
    }
  }

  private List<Double> firstTries(int slips, int grossOneIn, boolean repaired) {
    List<Double> ms = new ArrayList<>();
    while (ms.size() < SAMPLE) {
      Call call = call(slips, grossOneIn);
      if (repaired == (call.asked() == 0)) {
        ms.add(call.tries().get(0));
      }
    }
    return ms;
  }

  /** Takes rows of a voice, a CID and what was heard, under a header. The first pass warms up. */
  private void dictation(List<String> rows) {
    List<Call> calls = List.of();
    for (int pass = 0; pass < 2; pass++) {
      calls =
          rows.stream()
              .skip(1)
              .map(row -> row.split("\t", -1))
              .map(row -> call(Cid.parse(row[1]), row[2]))
              .toList();
    }
    double asked = calls.stream().mapToInt(Call::asked).average().orElse(0);
    row(
        "a round of a dictation, of which each asks for %.1f words in all".formatted(asked),
        calls.stream().flatMap(call -> call.tries().stream()).toList());
  }

  private static void row(String name, List<Double> times) {
    double[] ms = times.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    Main.row("%s | %.1f | %.1f", name, ms[ms.length / 2], ms[ms.length * 99 / 100 - 1]);
  }

  /** Damages phrases with two to eight slips, of which one in twenty is gross. */
  void countWrong(int phrases) {
    int atOnce = 0;
    int afterAnswers = 0;
    int refused = 0;
    for (int i = 0; i < phrases; i++) {
      Call call = call(2 + i % 7, 20);
      boolean isRight = call.truth().equals(call.result());
      atOnce += isRight && call.asked() == 0 ? 1 : 0;
      afterAnswers += isRight && call.asked() > 0 ? 1 : 0;
      refused += call.result() == null ? 1 : 0;
    }
    Main.header(
        "damaged phrases", "repaired at once", "after answers", "refused", "to a wrong CID");
    Main.row(
        "%d | %d | %d | %d | %d",
        phrases, atOnce, afterAnswers, refused, phrases - atOnce - afterAnswers - refused);
  }

  private Call call(int slips, int grossOneIn) {
    byte[] bytes = new byte[36];
    random.nextBytes(bytes);
    Cid cid = Cid.fromBytes(ByteBuffer.wrap(bytes).putInt(0x01551220).array());
    return call(cid, damage.of(codec.encodeToList(cid), slips, grossOneIn));
  }

  private Call call(Cid truth, String heard) {
    List<String> said = codec.encodeToList(truth);
    Map<Integer, String> answers = new HashMap<>();
    List<Double> tries = new ArrayList<>();
    for (int asked = 0; ; ) {
      long start = System.nanoTime();
      Cid result = null;
      List<Integer> places = List.of();
      try {
        result = codec.repair(heard, answers).value();
      } catch (DecodeException e) {
        places = e.question().map(Question::places).orElse(List.of());
      }
      tries.add((System.nanoTime() - start) / 1e6);
      places = places.stream().filter(place -> place <= said.size()).toList();
      if (places.isEmpty() || tries.size() > said.size()) {
        return new Call(truth, result, asked, tries);
      }
      asked += places.size();
      places.forEach(place -> answers.put(place, said.get(place - 1)));
    }
  }
}
