package dev.wordprint.maven.dependencies;

import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Verification;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.wordlists.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;

/** Words a failed check against a list, with the command that mends it. */
public final class Complaint {
  private final String name;
  private final Remedy remedy;

  /** The list of a whole reactor never has what that builds, however often it is written. */
  private final Predicate<Deployable> isSibling;

  /** Prepares one for files that are known to be those of the list's modules. */
  public Complaint(DependencyList list, MavenSession session, OwnModules own) {
    this(list, session, own, Remedy.of(list, session, own));
  }

  Complaint(DependencyList list, MavenSession session, OwnModules own, Remedy remedy) {
    Reactor reactor = new Reactor(session);
    name = reactor.workspace(reactor.root()).shown(list.path());
    this.remedy = remedy;
    isSibling = file -> list.coverage().ofReactor() && own.isProduct(file);
  }

  /** Returns the list's name, for a log line. */
  public String name() {
    return name;
  }

  /**
   * Throws if a verifier that skips missing files has found a fault. Without a file to check it
   * gives no pass either, and what that means is the caller's to say.
   *
   * @param files those that it was given
   * @param usesAll whether the build must use each entry that is not recorded
   */
  public void raiseFor(Verification result, Map<String, Set<Path>> files, boolean usesAll) {
    if (result.findings().isEmpty()) {
      throw new BadInputException(
          name
              + ": "
              + result
              + "\nIf you have written the list again, give the phrase that was printed then");
    }
    for (Finding failure : result.failures()) {
      if (failure.status() == Finding.Status.DISAGREES) {
        throw new BadInputException(
            name
                + " is damaged\n"
                + failure
                + "\nRestore the list, or write it anew with "
                + remedy.rewrite());
      }
    }
    List<String> removed =
        result.findings().stream()
            .map(Finding::entry)
            .filter(entry -> usesAll && !DependencyList.isRecorded(entry))
            .map(entry -> entry.artifact().orElseThrow())
            .filter(key -> !files.containsKey(key))
            .toList();
    if (removed.isEmpty()
        && (result.passed() || (files.isEmpty() && result.failures().isEmpty()))) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of("the build's files are not those of " + name));
    lines.addAll(ListChanges.lines("ADDED", result.unlisted()));
    lines.addAll(ListChanges.lines("REMOVED", removed));
    Set<Path> copies = new LinkedHashSet<>();
    for (Finding failure : result.failures()) {
      lines.add(failure.toString());
      copies.addAll(files.getOrDefault(failure.entry().artifact().orElseThrow(), Set.of()));
    }
    lines.addAll(
        result.failures().isEmpty() ? forUnlisted(result.unlisted()) : remedy.forChanged(copies));
    throw new BadInputException(String.join("\n", lines));
  }

  private List<String> forUnlisted(List<String> unlisted) {
    List<Deployable> siblings =
        unlisted.stream().flatMap(key -> Deployable.parse(key).stream()).filter(isSibling).toList();
    return siblings.isEmpty() ? remedy.forOtherFiles() : List.of(Remedy.forSiblings(siblings));
  }

  /** Returns the refusal to write new bytes for some listed coordinates. */
  BadInputException ofNewBytes(List<String> changed, Map<String, Set<Path>> files) {
    List<String> lines = new ArrayList<>();
    lines.add(name + " lists other bytes for these files, and is left as it was");
    lines.addAll(ListChanges.lines("CHANGED", changed));
    lines.addAll(
        remedy.forChanged(
            changed.stream().flatMap(key -> files.getOrDefault(key, Set.of()).stream()).toList()));
    return new BadInputException(String.join("\n", lines));
  }
}
