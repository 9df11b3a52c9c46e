package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Damages phrases with slips of the kinds in a sample, each kind as likely as the others. */
final class PhoneCalls {
  private final List<Map<String, List<String>>> kinds;
  private final Random random = new Random(27);

  /** Takes rows of a kind, a word, and what was written for it. */
  PhoneCalls(List<String[]> slips) {
    Map<String, Map<String, List<String>>> byKind = new TreeMap<>();
    for (String[] slip : slips) {
      byKind
          .computeIfAbsent(slip[0], kind -> new HashMap<>())
          .computeIfAbsent(slip[1], word -> new ArrayList<>())
          .add(slip[2]);
    }
    kinds = List.copyOf(byKind.values());
  }

  /** Returns the share of calls that are repaired, and fails on a wrong repair. */
  double recovered(int slips, int calls) {
    int right = 0;
    for (int done = 0; done < calls; ) {

      Cid cid = Fixtures.cid(random);
      String heard = damaged(CidWords.english().encodeToList(cid), slips);
      if (heard != null) {
        done++;
        right += isRepaired(heard, cid) ? 1 : 0;
      }
    }
    return (double) right / calls;
  }

  private static boolean isRepaired(String heard, Cid cid) {
    try {
      assertThat(CidWords.english().repair(heard).value()).as(heard).isEqualTo(cid);
      return true;
    } catch (DecodeException e) {
      return false;
    }
  }

  private String damaged(List<String> said, int slips) {
    List<String> heard = new ArrayList<>(said);
    Set<Integer> changed = new HashSet<>();
    while (changed.size() < slips) {
      Map<String, List<String>> kind = kinds.get(random.nextInt(kinds.size()));
      int[] places =
          IntStream.range(0, said.size())
              .filter(i -> !changed.contains(i) && kind.containsKey(said.get(i)))
              .toArray();
      if (places.length == 0) {
        return null;
      }
      int place = places[random.nextInt(places.length)];
      List<String> written = kind.get(said.get(place));
      heard.set(place, written.get(random.nextInt(written.size())));
      changed.add(place);
    }
    return String.join(" ", heard);
  }
}
