package dev.wordprint.maven.dependencies;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The dependency list that the POMs name, as the parameter `manifest` of `verify`. No `skip` or
 * phase in a POM counts, since a changed parent could set those.
 */
final class ConfiguredList {
  /** Executions without goals that configure the command line's goals, and the release. */
  private static final Set<String> NO_GUARDS = Set.of("default-cli", Executions.RELEASE);

  /**
   * One configuration that names a file.
   *
   * @param isGuard whether it is of an execution without goals, which does nothing but name a list
   */
  private record Setting(Workspace module, Xpp3Dom configuration, boolean isGuard) {
    Optional<String> value(String name) {
      Xpp3Dom own = configuration.getChild(name);
      return own == null
          ? Optional.ofNullable(module.property("words." + name))
          : Optional.of(module.evaluated(requireNonNullElse(own.getValue(), "")));
    }

    boolean has(String name) {
      return configuration.getChild(name) != null;
    }

    boolean isFromCommandLine(String name) {
      return !has(name) && module.isOnCommandLine("words." + name);
    }

    /** Returns the file as seen from the module, where `verify` looks for other manifests. */
    Path inModule() throws IOException {
      return Workspace.absolute(module.resolve(value("manifest").orElseThrow()));
    }

    Path list() throws IOException {
      // Each module inherits ${project.basedir}/NAME as a file of its own.
      Path base = Workspace.absolute(module.base());
      Path file = inModule();
      return ListLocation.of(
          module,
          file.startsWith(base)
              ? base.relativize(file).toString()
              : value("manifest").orElseThrow());
    }
  }

  private final MavenSession session;

  /** The settings by the file that they name. */
  private final Map<Path, List<Setting>> lists = new LinkedHashMap<>();

  /** Those that `verify` could not check either, and that may have been lists. */
  private final Map<Path, List<Setting>> lost = new LinkedHashMap<>();

  ConfiguredList(MavenSession session) throws IOException {
    this.session = session;
    Map<Path, List<Setting>> named = new LinkedHashMap<>();
    for (Setting setting : settings()) {
      if (setting.isGuard()) {
        Workspace.requireValue(
            "manifest", setting.value("manifest").orElse(null), "the dependency list's path");
      }
      if (!setting.value("manifest").orElse("").isBlank()) {
        named.computeIfAbsent(setting.list(), path -> new ArrayList<>()).add(setting);
      }
    }
    Map<Path, List<Setting>> verified = new LinkedHashMap<>();
    for (Map.Entry<Path, List<Setting>> one : named.entrySet()) {
      boolean isForTheGoal =
          Tasks.of(session).nameOwnGoal("verify")
              && one.getValue().stream().allMatch(setting -> setting.isFromCommandLine("manifest"));
      if (isForTheGoal && DependencyList.isIn(one.getKey())) {
        verified.put(one.getKey(), one.getValue());
      } else if (!isForTheGoal && isList(one.getKey(), one.getValue())) {
        lists.put(one.getKey(), one.getValue());
      } else if (!isForTheGoal && !isForVerify(one.getValue())) {
        lost.put(one.getKey(), one.getValue());
      }
    }
    if (lists.isEmpty()) {
      lists.putAll(verified);
    }
  }

  /** The root's list also holds under -pl, and in a module's folder. */
  private List<Setting> settings() {
    Reactor reactor = new Reactor(session);
    Set<MavenProject> modules = new LinkedHashSet<>(reactor.modules());
    modules.add(reactor.root());
    reactor.parentsOnDisk(reactor.root()).stream()
        .filter(parent -> !parent.getModules().isEmpty())
        .forEach(modules::add);
    List<Setting> settings = new ArrayList<>();
    for (MavenProject module : modules) {
      Workspace workspace = reactor.workspace(module);
      settings.add(setting(workspace, ""));
      Plugin plugin = module.getPlugin(Executions.OWN_PLUGIN);
      for (PluginExecution one :
          plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
        Xpp3Dom configuration = setting(workspace, one.getId()).configuration();
        boolean isGuard =
            one.getGoals().isEmpty()
                && !NO_GUARDS.contains(one.getId())
                && Stream.of("manifest", "expect")
                    .anyMatch(name -> configuration.getChild(name) != null);
        settings.add(new Setting(workspace, configuration, isGuard));
      }
    }
    return settings;
  }

  private static Setting setting(Workspace module, String execution) {
    Xpp3Dom given = Executions.configuration(module.project(), Executions.OWN_PLUGIN, execution);
    return new Setting(module, requireNonNullElse(given, new Xpp3Dom("configuration")), false);
  }

  private static boolean isList(Path path, List<Setting> settings) throws IOException {
    if (settings.stream().anyMatch(Setting::isGuard)
        || path.toString().endsWith(DependencyList.USUAL_NAME)) {
      return true;
    }
    for (Path file : filesOf(path, settings)) {
      if (DependencyList.isIn(file)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a file is a manifest or checksum file, or one that the build may yet write. */
  private static boolean isForVerify(List<Setting> settings) throws IOException {
    for (Setting setting : settings) {
      Path file = setting.inModule();
      if (setting.has("dir")
          || file.startsWith(Workspace.absolute(setting.module().target()))
          || Files.isDirectory(file)
          || (Files.exists(file) && isListing(file, setting))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isListing(Path file, Setting setting) throws IOException {
    if (!file.toString().endsWith(".words") || setting.value("wordlist").isPresent()) {
      return ListingReader.isList(DiskFile.of(file), file.toString());
    }
    try {
      return !Manifest.read(file).entries().isEmpty();
    } catch (BadInputException damaged) {
      return false;
    }
  }

  private static Set<Path> filesOf(Path path, List<Setting> settings) throws IOException {
    Set<Path> files = new LinkedHashSet<>(List.of(path));
    for (Setting setting : settings) {
      files.add(setting.inModule());
    }
    return files;
  }

  boolean isAny() {
    return !lists.isEmpty();
  }

  boolean hasPhraseInPom() {
    return lists.values().stream()
        .flatMap(List::stream)
        .anyMatch(one -> one.value("expect").isPresent() && !one.isFromCommandLine("expect"));
  }

  /** Tells whether some execution has no other job than to name the list for the guard. */
  boolean hasGuard() {
    return lists.values().stream().flatMap(List::stream).anyMatch(Setting::isGuard);
  }

  /** Returns the list that the build is held to, which need not be there. */
  Optional<Path> guarding() {
    if (lists.size() > 1) {
      throw new BadInputException(
          "a project has one dependency list, but its POMs name %s. Run `mvn words:dependencies` in the root, and have the POMs name only the list that it writes"
              .formatted(
                  Printable.escape(
                      lists.keySet().stream().map(Path::toString).collect(joining(" and ")))));
    }
    return (lists.isEmpty() ? lost : lists).keySet().stream().findFirst();
  }

  /** Tells whether the file is taken for the list only since `verify` could not check it. */
  boolean isLost() {
    return lists.isEmpty() && !lost.isEmpty();
  }

  /** Returns the list that `words:dependencies` writes unless it is told another. */
  Path toWrite() throws IOException {
    Reactor reactor = new Reactor(session);
    return lists.size() == 1
        ? lists.keySet().iterator().next()
        : ListLocation.of(reactor.workspace(reactor.root()), DependencyList.USUAL_NAME);
  }

  /** Returns every file that may be a list under the configured names, also a module's own. */
  Set<Path> files() throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Map.Entry<Path, List<Setting>> one : lists.entrySet()) {
      files.addAll(filesOf(one.getKey(), one.getValue()));
    }
    return files;
  }

  /** Returns the phrases that a list is held to. */
  Set<GivenPhrase> phrases(Path list) throws IOException {
    Set<GivenPhrase> phrases = new LinkedHashSet<>();
    for (Setting setting : lists.getOrDefault(list, lost.getOrDefault(list, List.of()))) {
      boolean repair = Boolean.parseBoolean(setting.value("repair").orElse(""));
      Optional<String> own = setting.value("expect");
      if (own.isPresent()
          && !(setting.isFromCommandLine("expect") && verifiesAnother(setting.module(), list))) {
        Workspace.requireValue("expect", own.get(), "the list's phrase");
        phrases.add(new GivenPhrase(own.get().strip(), repair));
      }
    }
    // No other check could use the phrase on the command line.
    if (!mayVerify()) {
      Switches.phrase(session).ifPresent(phrases::add);
    }
    return phrases;
  }

  private boolean mayVerify() {
    return Tasks.of(session).nameOwnGoal("verify")
        || session.getProjects().stream()
            .anyMatch(module -> !Executions.of(module, Executions.OWN_PLUGIN, "verify").isEmpty());
  }

  /** A phrase on the command line may be for a `words:verify` that is there too. */
  private boolean verifiesAnother(Workspace module, Path list) throws IOException {
    Setting goal = setting(module, "default-cli");
    return Tasks.of(session).nameOwnGoal("verify")
        && (goal.value("manifest").isEmpty() || !goal.list().equals(list));
  }
}
