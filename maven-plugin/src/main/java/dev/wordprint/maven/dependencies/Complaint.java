package dev.wordprint.maven.dependencies;

import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Verification;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;

/**
 * Words a failed check against a list, with the command that mends it.
 *
 * @param options what else `words:dependencies` needs, to write this list for this build
 * @param tasks what must run with it, to resolve the files that are missing from the list
 * @param place where to run it, or nothing for where this build was started
 */
public record Complaint(String name, boolean merged, String options, String tasks, String place) {
  public static Complaint about(
      DependencyList list, MavenSession session, OwnModules own, List<String> tasks) {
    Reactor reactor = new Reactor(session);
    Coverage coverage = list.coverage();
    Path home =
        own.all().stream()
            .map(module -> Workspace.absolute(module.getBasedir().toPath()))
            .filter(folder -> coverage.ofReactor() || list.path().startsWith(folder))
            .min(
                Comparator.comparingInt(
                    folder -> folder.getNameCount() * (coverage.ofReactor() ? 1 : -1)))
            .orElse(Workspace.absolute(reactor.root().getBasedir().toPath()));
    String output = home.relativize(list.path()).toString();
    List<String> profiles = session.getRequest().getActiveProfiles();
    boolean isHere = home.equals(Workspace.absolute(reactor.root().getBasedir().toPath()));
    return new Complaint(
        reactor.workspace(reactor.root()).shown(list.path()),
        coverage.merged(),
        (coverage.extent() == Extent.BUILD ? "" : " -Dwords.scope=" + coverage.extent().option)
            + (output.equals(DependencyList.USUAL_NAME) ? "" : word("-Dwords.output=" + output))
            + (profiles.isEmpty() ? "" : word("-P" + String.join(",", profiles)))
            + (coverage.ofReactor() || reactor.isSingle() ? "" : " -N"),
        tasks.stream().map(Complaint::word).collect(Collectors.joining()),
        isHere ? "" : " in " + Printable.escape(home.toString()));
  }

  /** Returns a space and one argument for a shell. */
  private static String word(String text) {
    return " "
        + (text.matches("[\\w@%+=:,./-]+")
            ? text
            : "'" + Printable.escape(text).replace("'", "'\\''") + "'");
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
      throw new BadInputException(name + ": " + result);
    }
    for (Finding failure : result.failures()) {
      if (failure.status() == Finding.Status.DISAGREES) {
        throw new BadInputException(
            name
                + " is damaged\n"
                + failure
                + "\nRestore the list, or write it anew with "
                + command(""));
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
    lines.addAll(result.failures().isEmpty() ? forOtherFiles() : forChanged(copies));
    throw new BadInputException(String.join("\n", lines));
  }

  private List<String> forOtherFiles() {
    String add = command(" -Dwords.add" + tasks);
    return merged
        ? List.of("If that is meant, run " + add)
        : List.of(
            "If that is meant, run " + command(tasks),
            "If the list is from another platform, profile or Maven, keep its entries with " + add);
  }

  List<String> forChanged(Collection<Path> copies) {
    List<String> lines = new ArrayList<>();
    if (!copies.isEmpty()) {
      lines.add("Restore each file, or delete it so that Maven downloads it again:");
      copies.forEach(copy -> lines.add("  " + Printable.escape(copy.toString())));
    }
    lines.add(
        "Only if you know that the new bytes are right, accept them with "
            + command("")
            + (merged ? ", and add the other builds again" : ""));
    return lines;
  }

  private String command(String more) {
    return "`mvn words:dependencies" + options + more + "`" + place;
  }
}
