package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.dependencies.DependencyList.Marks;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A file is written as NAME:TYPE:VERSION, and an entry with its marks before that. */
class RevisionTest {
  private static final Revision PLAIN = new Revision(false, true, false);
  private static final Revision FULL = new Revision(false, true, true);
  private static final Revision ADDING = new Revision(true, true, false);
  private static final Revision PART = new Revision(false, false, true);

  /** The POMs that a file's dependencies lead to. */
  private static final Map<String, String> NEEDS = Map.of("g:tool:jar:1", "tool:pom:1 io:pom:1");

  private static Set<String> files(String names) {
    return Stream.of(names.split(" "))
        .filter(name -> !name.isEmpty())
        .map(name -> "g:" + name)
        .collect(Collectors.toSet());
  }

  private static String revise(Revision build, String earlier, String declared, String seen) {
    Map<String, Marks> before = new TreeMap<>();
    for (String entry : files(earlier)) {
      before.put(
          entry.replaceAll("\\w+/", ""),
          new Marks(entry.contains("variant/"), entry.contains("recorded/")));
    }
    return build
        .of(before, files(declared), files(declared + " " + seen), RevisionTest::needs)
        .entrySet()
        .stream()
        .map(entry -> entry.getValue().prefix() + entry.getKey().substring(2))
        .collect(Collectors.joining(" "));
  }

  private static Set<String> needs(Set<String> roots) {
    Set<String> poms = new HashSet<>();
    roots.forEach(root -> poms.addAll(files(NEEDS.getOrDefault(root, ""))));
    return poms;
  }

  @Test
  void aFirstListHasNoVariants() {
    assertThat(revise(ADDING, "", "a:jar:1", "b:jar:1")).isEqualTo("a:jar:1 recorded/b:jar:1");
  }

  @Test
  void onlyAFullBuildDropsWhatWasRecorded() {
    String earlier = "a:jar:1 recorded/b:jar:1";
    assertThat(revise(PLAIN, earlier, "a:jar:2", "")).isEqualTo("a:jar:2 recorded/b:jar:1");
    assertThat(revise(FULL, earlier, "a:jar:2", "")).isEqualTo("a:jar:2");
  }

  @Test
  void aPartDropsNothing() {
    assertThat(revise(PART, "a:jar:1 recorded/b:jar:1", "c:jar:1", ""))
        .isEqualTo("a:jar:1 recorded/b:jar:1 c:jar:1");
  }

  @Test
  void addingMarksWhatOnlyOneOfTheBuildsHas() {
    assertThat(revise(ADDING, "n:jar:linux:1 n:pom:1", "n:jar:osx:1 n:pom:1", ""))
        .isEqualTo("variant/n:jar:linux:1 variant/n:jar:osx:1 n:pom:1");
    assertThat(revise(new Revision(true, true, true), "recorded/p:exe:osx:1", "", "p:exe:linux:1"))
        .isEqualTo("variant/recorded/p:exe:linux:1 variant/recorded/p:exe:osx:1");
  }

  @Test
  void aVariantStaysUntilItsVersionIsGivenUp() {
    String earlier = "a:jar:1 variant/n:jar:linux:1 variant/n:jar:osx:1 n:pom:1";
    assertThat(revise(FULL, earlier, "a:jar:2 n:jar:linux:1 n:pom:1", ""))
        .isEqualTo("a:jar:2 variant/n:jar:linux:1 variant/n:jar:osx:1 n:pom:1");
    assertThat(revise(FULL, earlier, "a:jar:1 n:jar:linux:2 n:pom:2", ""))
        .isEqualTo("a:jar:1 n:jar:linux:2 n:pom:2");
  }

  @Test
  void whatAVariantDependsOnStaysWithIt() {
    assertThat(revise(FULL, "io:jar:1 io:pom:1 variant/tool:jar:1", "io:jar:2", ""))
        .isEqualTo("variant/io:jar:1 io:jar:2 variant/io:pom:1 variant/tool:jar:1");
  }

  @Test
  void aFileThatOneBuildOnlyResolvesIsNeverMissedThere() {
    assertThat(revise(ADDING, "recorded/a:jar:1", "a:jar:1", "")).isEqualTo("recorded/a:jar:1");
    assertThat(revise(PLAIN, "recorded/a:jar:1", "a:jar:1", "")).isEqualTo("a:jar:1");
  }
}
