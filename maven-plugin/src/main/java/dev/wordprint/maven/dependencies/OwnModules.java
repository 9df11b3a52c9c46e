package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.FreshResolver;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;

/**
 * The modules of the reactor that a build belongs to, also those that it leaves out. Their files
 * change with every edit, so no list has them. A file is theirs by where it came from, and not by
 * its coordinates alone.
 */
final class OwnModules {
  private final Reactor reactor;
  private final List<MavenProject> all;
  private final Map<String, MavenProject> byId = new HashMap<>();
  private final boolean isBranch;
  private final Path localRepository;

  /** Finds them, also those above the build's folder, where its parents or its list lead. */
  OwnModules(MavenSession session, Components components, Path list) {
    reactor = new Reactor(session);
    localRepository = reactor.localRepository();
    List<MavenProject> parents = reactor.parentsOnDisk(reactor.root());
    Set<File> above = new LinkedHashSet<>();
    parents.stream()
        .filter(parent -> !parent.getModules().isEmpty())
        .forEach(parent -> above.add(normal(parent)));
    if (!Workspace.absolute(list).startsWith(normal(reactor.root()).getParent())) {
      above.add(Workspace.absolute(list).resolveSibling("pom.xml").toFile());
    }
    reactor.all().forEach(module -> above.remove(normal(module)));
    List<MavenProject> whole = reactor.all();
    for (File pom : above) {
      List<MavenProject> modules =
          modulesOf(pom, new FreshResolver(session, components, file -> {}));
      if (modules.size() > whole.size()
          && modules.stream().map(OwnModules::normal).anyMatch(normal(reactor.root())::equals)) {
        whole = modules;
      }
    }
    all = whole;
    isBranch = reactor.isBranch() || all.size() > reactor.all().size();
    Stream.of(parents, all, reactor.all())
        .flatMap(List::stream)
        .forEach(module -> byId.put(id(module), module));
  }

  private static List<MavenProject> modulesOf(File pom, FreshResolver reader) {
    try {
      return pom.isFile() ? reader.read(pom, true) : List.of();
    } catch (ProjectBuildingException theirFilesCountAsForeign) {
      return List.of();
    }
  }

  private static File normal(MavenProject module) {
    return Workspace.absolute(FreshResolver.pomOf(module).toPath()).toFile();
  }

  private static String id(MavenProject module) {
    return module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion();
  }

  List<MavenProject> all() {
    return all;
  }

  /** Tells whether the build has every module that a reactor's list in some place is of. */
  boolean areAllBuilt(Path list) {
    return reactor.isWhole()
        && (!isBranch || Workspace.absolute(list).startsWith(normal(reactor.root()).getParent()));
  }

  boolean areSeveral() {
    return all.size() > 1 || !reactor.root().getModules().isEmpty();
  }

  /** Returns the folder of the outermost module. */
  Path top() {
    return all.stream()
        .map(module -> Workspace.absolute(module.getBasedir().toPath()))
        .min(Comparator.comparingInt(Path::getNameCount))
        .orElseThrow();
  }

  /** Tells whether some module makes a file of these coordinates. */
  boolean isProduct(Deployable file) {
    return namesake(file).filter(module -> Products.includes(module, file)).isPresent();
  }

  /** Returns the module whose group, artifact and version a file has. */
  Optional<MavenProject> namesake(Deployable file) {
    return Optional.ofNullable(
        byId.get(file.group() + ":" + file.artifact() + ":" + file.version()));
  }

  /** Tells whether this build would make a file, if it went far enough. */
  boolean willMake(Deployable file) {
    return namesake(file)
        .filter(module -> reactor.modules().contains(module) && Products.includes(module, file))
        .isPresent();
  }

  /** Returns a file of a class path, of which Maven no longer knows where it came from. */
  Resolved loaded(Artifact artifact) {
    Resolved.Origin origin = Resolved.Origin.WORKSPACE;
    if (Artifact.SCOPE_SYSTEM.equals(artifact.getScope())) {
      origin = Resolved.Origin.OUTSIDE;
    } else if (Workspace.absolute(artifact.getFile().toPath()).startsWith(localRepository)) {
      origin = Resolved.Origin.LOCAL;
    }
    return new Resolved(Deployable.of(artifact), artifact.getVersion(), origin);
  }

  Duty duty(Resolved file) {
    return switch (file.origin()) {
      case WORKSPACE -> namesake(file.artifact()).isPresent() ? Duty.NONE : Duty.MUST_LIST;
      case OUTSIDE -> Duty.MUST_LIST;
      case LOCAL -> {
        if (!wasInstalled(file.artifact())) {
          yield Duty.MUST_LIST;
        }
        yield isProduct(file.artifact()) ? Duty.NONE : Duty.IF_LISTED;
      }
    };
  }

  private boolean wasInstalled(Deployable file) {
    return namesake(file)
        .map(
            module ->
                List.of(
                    module.getBasedir().toPath(),
                    module.getBasedir().toPath().resolve(module.getBuild().getDirectory())))
        .filter(outputs -> new LocalCopy(file).wasInstalled(outputs))
        .isPresent();
  }

  /** Returns the duty towards a file that may be on no class path of the project's. */
  Duty dutyAsTool(Resolved file) {
    return Tools.isRunningWordprint(file.artifact())
        ? duty(file).atMost(Duty.IF_LISTED)
        : duty(file);
  }
}
