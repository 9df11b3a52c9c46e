package dev.wordprint.maven.dependencies;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Reads from the POMs which lists guard a build: those that `verify` would take as `manifest`. No
 * `skip` or phase in a POM counts, since a changed parent could set those.
 */
final class GuardedLists {
  /** One configuration that names a manifest; the parameters of `verify` of the same names. */
  record Naming(Workspace module, Path manifest, @Nullable String expect, boolean repair) {
    /** Such a file must be a list. Any other may be a manifest that the build is yet to write. */
    boolean hasUsualName() {
      return manifest.toString().endsWith(DependencyList.USUAL_NAME);
    }
  }

  private GuardedLists() {}

  /** Returns the manifests that are named, each once for each of its phrases. */
  static List<Naming> in(MavenSession session) throws IOException {
    Reactor reactor = new Reactor(session);
    Set<MavenProject> modules = new LinkedHashSet<>(reactor.modules());
    // The list of the whole reactor also holds under -pl, and in a module's folder.
    modules.add(reactor.root());
    reactor.parentsOnDisk(reactor.root()).stream()
        .filter(parent -> !parent.getModules().isEmpty())
        .forEach(modules::add);
    Map<List<?>, Naming> all = new LinkedHashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (MavenProject module : modules) {
      for (Xpp3Dom configuration : configurations(module)) {
        Workspace workspace = reactor.workspace(module);
        String manifest = value(workspace, configuration, "manifest");
        if (manifest != null && !manifest.isBlank()) {
          Naming one = naming(workspace, configuration, manifest);
          all.putIfAbsent(Arrays.asList(one.manifest(), one.expect()), one);
          names.add(manifest);
        }
      }
    }
    // So does that of an aggregator which is no parent, and whose POM Maven has not read.
    Workspace root = reactor.workspace(reactor.root());
    for (String name : names) {
      for (Path path : DependencyList.above(root, name)) {
        if (all.values().stream().noneMatch(one -> one.manifest().equals(path))
            && DependencyList.ifKnown(path, root)
                .filter(list -> list.coverage().isOfWholeReactor())
                .isPresent()) {
          all.put(List.of(path), new Naming(root, path, null, false));
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** Returns the lists among them that are there, and that this Wordprint can read. */
  static List<DependencyList> existing(MavenSession session) throws IOException {
    Map<Path, DependencyList> lists = new LinkedHashMap<>();
    for (Naming naming : in(session)) {
      DependencyList.ifKnown(naming.manifest(), naming.module())
          .ifPresent(list -> lists.put(list.path(), list));
    }
    return List.copyOf(lists.values());
  }

  /** An execution without goals does nothing but name a list. */
  private static List<Xpp3Dom> configurations(MavenProject module) {
    Plugin plugin = module.getPlugin(Executions.OWN_PLUGIN);
    List<Object> all = new ArrayList<>();
    all.add(Executions.configuration(module, Executions.OWN_PLUGIN, ""));
    if (plugin != null) {
      plugin.getExecutions().forEach(step -> all.add(step.getConfiguration()));
    }
    return all.stream()
        .map(given -> given instanceof Xpp3Dom own ? own : new Xpp3Dom("configuration"))
        .toList();
  }

  private static Naming naming(Workspace module, Xpp3Dom configuration, String manifest)
      throws IOException {
    Path path = DependencyList.locate(module, manifest);
    // A phrase on the command line may be for a `verify` that is there too, and must then be used
    // by it.
    boolean isAnothers =
        configuration.getChild("expect") == null
            && module.isOnCommandLine("words.expect")
            && Tasks.of(module.session()).nameOwnGoal("verify")
            && !path.equals(checkedOnCommandLine(module));
    return new Naming(
        module,
        path,
        isAnothers ? null : value(module, configuration, "expect"),
        Boolean.parseBoolean(value(module, configuration, "repair")));
  }

  private static @Nullable Path checkedOnCommandLine(Workspace module) throws IOException {
    Xpp3Dom given =
        Executions.configuration(module.project(), Executions.OWN_PLUGIN, "default-cli");
    String manifest =
        value(module, requireNonNullElse(given, new Xpp3Dom("configuration")), "manifest");
    return manifest == null ? null : DependencyList.locate(module, manifest);
  }

  private static @Nullable String value(Workspace module, Xpp3Dom configuration, String name) {
    Xpp3Dom own = configuration.getChild(name);
    return own == null
        ? module.property("words." + name)
        : module.evaluated(requireNonNullElse(own.getValue(), ""));
  }
}
