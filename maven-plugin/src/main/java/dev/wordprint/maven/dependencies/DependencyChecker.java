package dev.wordprint.maven.dependencies;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;

/** The one check of a build's files against a dependency list, for the guard and for `verify`. */
final class DependencyChecker {
  private final DependencyList list;
  private final Set<String> listed;
  private final String name;
  private final Remedy remedy;
  private final int threads;

  /** The files that have passed, each with its size and time. */
  private final Set<List<Object>> passed = new HashSet<>();

  private final Set<String> checked = new HashSet<>();

  DependencyChecker(DependencyList list, Remedy remedy, int threads) {
    this.list = list;
    this.remedy = remedy;
    this.threads = threads;
    name = remedy.name();
    listed = list.entries().keySet();
  }

  /** Reads a list, and fails unless it is there, intact, and of the whole project. */
  static DependencyList read(Path path, OwnModules own, Remedy remedy) {
    String name = remedy.name();
    try {
      if (!Files.exists(path)) {
        throw new BadInputException("there is no " + name + "\n" + remedy.forMissing());
      }
      DependencyList list;
      try {
        list = DependencyList.of(Manifest.read(path));
      } catch (BadInputException e) {
        throw new BadInputException(
            "%s cannot be used: %s\n%s".formatted(name, e.getMessage(), remedy.forDamaged()), e);
      }
      if (!list.coversProject(own.areSeveral())) {
        throw new BadInputException(
            "%s covers only a class path or a module, and not all that the build runs\n%s"
                .formatted(name, remedy.forNarrow()));
      }
      return list;
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }

  /** Fails unless a phrase is that of a list. */
  static void requirePhrase(Manifest list, GivenPhrase phrase, Log log, String name, String remedy)
      throws IOException {
    Verifier verifier = Verifier.ofDependencies(list, Map.of()).skippingMissing();
    Verification result = phrase.holding(verifier, log::warn).verify();
    if (result.phrase().filter(PhraseMatch::matches).isEmpty()) {
      throw new BadInputException(name + ": " + result + "\n" + remedy);
    }
  }

  void requirePhrase(GivenPhrase phrase, Log log) throws IOException {
    requirePhrase(
        list.manifest(),
        phrase,
        log,
        name,
        "If you have written the list again, give the phrase that was printed then");
    log.info(name + ": the phrase matches");
  }

  DependencyList list() {
    return list;
  }

  /** Returns the coordinates of all entries. */
  Set<String> listed() {
    return listed;
  }

  /** Returns how many files have passed. */
  int count() {
    return checked.size();
  }

  /**
   * Fails if a file has no entry, or differs from its entry.
   *
   * @param files by their coordinates
   * @param removed the entries that the build should use and does not, which fail too
   */
  void check(Map<String, Set<Path>> files, Collection<String> removed) throws IOException {
    List<String> added = files.keySet().stream().filter(key -> !listed.contains(key)).toList();
    List<Finding> changed = changed(files);
    if (added.isEmpty() && removed.isEmpty() && changed.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of("the build's files are not those of " + name));
    lines.addAll(ListReport.lines("ADDED", added));
    lines.addAll(ListReport.lines("REMOVED", removed));
    changed.forEach(failure -> lines.add(failure.toString()));
    List<String> keys = changed.stream().map(one -> one.entry().artifact().orElseThrow()).toList();
    lines.add(keys.isEmpty() ? remedy.forOtherFiles(added) : remedy.forChanged(keys, files));
    throw new BadInputException(String.join("\n", lines));
  }

  private List<Finding> changed(Map<String, Set<Path>> files) throws IOException {
    Map<String, Set<Path>> unchecked = new HashMap<>();
    List<List<Object>> states = new ArrayList<>();
    for (Map.Entry<String, Set<Path>> file : files.entrySet()) {
      if (listed.contains(file.getKey())) {
        List<Object> state = state(file);
        if (!passed.contains(state)) {
          unchecked.put(file.getKey(), file.getValue());
          states.add(state);
        }
      }
    }
    if (unchecked.isEmpty()) {
      return List.of();
    }
    Manifest part =
        list.manifest()
            .only(entry -> unchecked.containsKey(entry.artifact().orElseThrow()))
            .orElseThrow();
    Verification result = Verifier.ofDependencies(part, unchecked).withThreads(threads).verify();
    if (result.passed()) {
      passed.addAll(states);
      checked.addAll(unchecked.keySet());
    } else if (result.failures().isEmpty()) {
      throw new BadInputException(name + ": " + result);
    }
    return result.failures();
  }

  /** A file is hashed again if the build has written over it. */
  private static List<Object> state(Map.Entry<String, Set<Path>> file) throws IOException {
    List<Object> state = new ArrayList<>(List.of(file.getKey()));
    for (Path path : file.getValue()) {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      state.addAll(List.of(path, now.size(), now.lastModifiedTime()));
    }
    return state;
  }
}
