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
import java.util.Collection;
import java.util.List;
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
    return "Restore it, or write it with "
        + command("")
        + (new ConfiguredList(session).isLost()
            ? ". If it is no dependency list but a file that the build makes, give its `verify` a"
                + " `dir`"
            : "");
  }

  String forDamaged() throws IOException {
    return "Restore the list. After a merge conflict, join its two sides with " + command("");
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
    if (!tasks.stream().allMatch(Remedy::staysHere)) {
      return "If that is meant, run this same command again, with `%s -Dwords.add` before its goals"
          .formatted(goal());
    }
    String build = tasks.stream().map(Remedy::word).collect(joining());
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

  String forChanged(Collection<Path> copies) throws IOException {
    return "Restore each file. If it is in the local repository, delete it, and Maven downloads it again:%s\nOnly if you know that the new bytes are right, accept them with %s"
        .formatted(
            copies.stream()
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
