package dev.wordprint.maven.reactor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Steps for tests, from a line such as "DEPLOY 3.1.4 skip=true phase=install snapshot=true". */
public final class SampleSteps {
  private SampleSteps() {}

  public static Step step(String line) {
    String[] words = line.split(" ");
    Map<String, List<String>> parameters = new HashMap<>();
    for (String setting : List.of(words).subList(2, words.length)) {
      String[] parts = setting.split("=", -1);
      parameters.put(parts[0], List.of(parts[1].split(";")));
    }
    String phase = parameters.getOrDefault("phase", List.of("deploy")).get(0);
    return new Step(
        KnownGoal.valueOf(words[0]),
        words[1],
        "default",
        phase,
        "app",
        parameters.containsKey("snapshot"),
        parameters);
  }
}
