package dev.wordprint.maven.dependencies;

import static java.util.stream.Collectors.joining;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.MavenSession;

/**
 * Says which command mends a failure. None of them uploads, and none shows a property's value.
 *
 * @param tasks this build's, if they are needed to resolve the files that the list lacks
 */
record Remedy(MavenSession session, Path list, OwnModules own, List<String> tasks) {
  static final String UNDER_A_PHRASE =
      "A list cannot change under its phrase. If the change is meant, run the command without"
          + " -Dwords.expect, or with -Dwords.skipChecks if the phrase is in a POM";

  /** Returns the list's name, for a log line. */
  String name() {
    Reactor reactor = new Reactor(session);
    return reactor.workspace(reactor.root()).shown(list);
  }

  String forMissing() throws IOException {
    return "Restore it, or name it by its path if it lies elsewhere. To start a new list, which trusts the files that you have now, run %s%s"
        .formatted(command(""), ifNoList());
  }

  String forDamaged() throws IOException {
    return "Restore the list. After a merge conflict, join its two sides with %s%s"
        .formatted(command(""), ifNoList());
  }

  private String ifNoList() throws IOException {
    return new ConfiguredList(session).isLost()
        ? "\nIf it is not meant as the dependency list, give its `verify` a `dir`"
        : "";
  }

  String forNarrow() throws IOException {
    return "Migrate it with %s, which holds every file to its old hash".formatted(command(""));
  }

  /** Says how to mend a list that lacks some files, or has too many. */
  String forOtherFiles(List<String> added) throws IOException {
    List<Deployable> siblings =
        added.stream()
            .flatMap(key -> Deployable.parse(key).stream())
            .filter(own::isProduct)
            .toList();
    if (!siblings.isEmpty()) {
      return forSiblings(siblings);
    }
    if (new Tasks(tasks).nameOwnGoal("dependencies")) {
      return UNDER_A_PHRASE;
    }
    String past =
        !tasks.isEmpty() && new ConfiguredList(session).hasPhraseInPom()
            ? " -Dwords.skipChecks"
            : "";
    if (!tasks.stream().allMatch(Remedy::staysHere)) {
      return "If that is meant, run this same command again, with `%s -Dwords.add%s` before its goals"
          .formatted(goal(), past);
    }
    String build = past + tasks.stream().map(Remedy::word).collect(joining());
    return "If that is meant, run %s\nIf the list is from another platform or profile, keep its entries with %s"
        .formatted(command(build), command(" -Dwords.add" + build));
  }

  /** Any other task might publish the wrong thing, if it were run without its options. */
  private static boolean staysHere(String task) {
    return task.equals("clean") || (Tasks.isPhase(task) && !Tasks.isFrom("deploy", task));
  }

  /** No list has what the reactor builds, however often it is written. */
  private static String forSiblings(List<Deployable> files) {
    String folders =
        files.stream()
            .map(file -> file.path().substring(0, file.path().lastIndexOf('/')))
            .distinct()
            .collect(joining(", "));
    return "The reactor builds these files, but the local repository's copies may be downloads. Add -am and build from the root. Or delete %s in the local repository, and run `mvn install` in the root"
        .formatted(Printable.escape(folders));
  }

  /** Says how to mend files that have other bytes than their entries. */
  String forChanged(List<String> changed, Map<String, Set<Path>> files) throws IOException {
    if (changed.stream().allMatch(Resolved::isSnapshot)) {
      return "If these are new builds of the snapshots, take them with " + command("");
    }
    return "Restore each file. If it is in the local repository, delete it, and Maven downloads it again:%s\nOnly if you know that the new bytes are right, accept them with %s"
        .formatted(
            changed.stream()
                .flatMap(key -> files.getOrDefault(key, Set.of()).stream())
                .map(copy -> "\n  " + Printable.escape(copy.toString()))
                .collect(joining()),
            command(" -Dwords.acceptChanged"));
  }

  private String command(String more) throws IOException {
    List<String> profiles = session.getRequest().getActiveProfiles();
    boolean hasProperties =
        session.getUserProperties().stringPropertyNames().stream()
            .anyMatch(name -> !name.matches("(words|maven|aether|session|style)\\..*"));
    return "`mvn %s%s%s`%s%s"
        .formatted(
            goal(),
            profiles.isEmpty() ? "" : word("-P" + String.join(",", profiles)),
            more,
            own.top().equals(Workspace.absolute(Path.of("")))
                ? ""
                : " in " + Printable.escape(own.top().toString()),
            hasProperties ? ", with this build's -D options" : "");
  }

  /** Maven knows the prefix only from the POM of the first module that it builds. */
  private String goal() throws IOException {
    boolean hasPrefix =
        own.all().stream().allMatch(module -> module.getPlugin(Executions.OWN_PLUGIN) != null);
    return (hasPrefix ? "words" : Executions.OWN_PLUGIN + ":" + Executions.ownVersion())
        + ":dependencies"
        + (list.equals(new ConfiguredList(session).toWrite())
            ? ""
            : word(
                "-Dwords.output="
                    + (list.startsWith(own.top()) ? own.top().relativize(list) : list)));
  }

  /** Returns a space and one argument for a shell. */
  private static String word(String text) {
    return " "
        + (text.matches("[\\w@%+=:,./-]+")
            ? text
            : "'" + Printable.escape(text).replace("'", "'\\''") + "'");
  }
}
