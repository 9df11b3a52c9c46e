package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;

/**
 * The commands that write a list again. None may upload, and none shows a property's value.
 *
 * @param start the goal, with the options that the list and this build's profiles need
 * @param tasks this build's, if they are needed to resolve the files that the list lacks
 * @param tail where to run a command, and which properties to give it
 * @param pooled whether a file that the list lacks may be that of a module which it is not of
 */
record Remedy(String start, List<String> tasks, String tail, boolean merged, boolean pooled) {
  /** The resolver does not tell which module a file is for. */
  private static final String FOR_POOLED =
      "No list is of the whole reactor, so every module's files must be in one of the modules'"
          + " lists. Write the list of the module that needs these, in its folder; or guard the"
          + " root, and run `mvn words:dependencies verify` there";

  static Remedy of(DependencyList list, MavenSession session, OwnModules own) {
    Coverage coverage = list.coverage();
    Path home = own.homeOf(list);
    List<String> profiles = session.getRequest().getActiveProfiles();
    boolean hasProperties =
        session.getUserProperties().stringPropertyNames().stream()
            .anyMatch(name -> !name.matches("(words|maven|aether|session|style)\\..*"));
    return new Remedy(
        goal(session)
            + (coverage.extent() == Extent.BUILD
                ? ""
                : " -Dwords.scope=" + coverage.extent().option)
            + output(home, list.path())
            + (profiles.isEmpty() ? "" : word("-P" + String.join(",", profiles)))
            + (coverage.ofReactor() || home.equals(own.top()) ? "" : " -N"),
        List.of(),
        (home.equals(Workspace.absolute(Path.of("")))
                ? ""
                : " in " + Printable.escape(home.toString()))
            + (hasProperties ? ", with this build's -D options" : ""),
        coverage.merged(),
        false);
  }

  /** Returns this for a guard, which sees the files of every module and of some tasks. */
  Remedy inBuild(List<String> tasks, boolean pooled) {
    return new Remedy(start, tasks, tail, merged, pooled);
  }

  /** Returns the command that writes a list which is missing or cannot be read. */
  static String forUnread(Path list, Workspace reader) {
    Path module = Workspace.absolute(reader.base());
    return "`mvn "
        + goal(reader.session())
        + (list.startsWith(module) ? output(module, list) : "")
        + "`";
  }

  private static String output(Path home, Path list) {
    String name = home.relativize(list).toString();
    return name.equals(DependencyList.USUAL_NAME) ? "" : word("-Dwords.output=" + name);
  }

  /** Maven knows the prefix only from the POM of the first module that it builds. */
  private static String goal(MavenSession session) {
    return session.getProjects().stream()
            .allMatch(module -> module.getPlugin(Executions.OWN_PLUGIN) != null)
        ? "words:dependencies"
        : Executions.OWN_PLUGIN + ":" + Executions.ownVersion() + ":dependencies";
  }

  /** Returns a space and one argument for a shell. */
  private static String word(String text) {
    return " "
        + (text.matches("[\\w@%+=:,./-]+")
            ? text
            : "'" + Printable.escape(text).replace("'", "'\\''") + "'");
  }

  /** Returns the command that writes the list anew, and runs nothing else. */
  String rewrite() {
    return command("");
  }

  /** Says how to mend a list that lacks files, or has too many. */
  List<String> forOtherFiles() {
    if (pooled) {
      return List.of(FOR_POOLED);
    }
    if (!tasks.stream().allMatch(Remedy::staysHere)) {
      return List.of(
          "If that is meant, run this same command again, with `"
              + start.replaceAll(" -[PN]\\S*", "")
              + " -Dwords.add` before its goals");
    }
    String build = tasks.stream().map(Remedy::word).collect(Collectors.joining());
    String add = command(" -Dwords.add" + build);
    return merged
        ? List.of("If that is meant, run " + add)
        : List.of(
            "If that is meant, run " + command(build),
            "If the list is from another platform, profile or Maven, keep its entries with " + add);
  }

  /** Any other task might publish the wrong thing, if it were run without its options. */
  private static boolean staysHere(String task) {
    return task.equals("clean") || (Tasks.isPhase(task) && !Tasks.isFrom("deploy", task));
  }

  /** Says how to mend a build that has taken a module's own files from a repository. */
  static String forSiblings(List<Deployable> files) {
    String folders =
        files.stream()
            .map(
                file ->
                    file.group().replace('.', '/') + "/" + file.artifact() + "/" + file.version())
            .distinct()
            .collect(Collectors.joining(", "));
    return "The reactor builds these files, but the local repository's copies may be downloads. Add"
        + " -am and build from the root. Or delete "
        + Printable.escape(folders)
        + " in the local repository, and run `mvn install` in the root";
  }

  List<String> forChanged(Collection<Path> copies) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Restore each file. If it is in the local repository, delete it, and Maven downloads it"
            + " again:");
    copies.forEach(copy -> lines.add("  " + Printable.escape(copy.toString())));
    lines.add(
        "Only if you know that the new bytes are right, accept them with "
            + rewrite()
            + (merged ? ", and add the other builds again" : ""));
    return lines;
  }

  private String command(String more) {
    return "`mvn " + start + more + "`" + tail;
  }
}
