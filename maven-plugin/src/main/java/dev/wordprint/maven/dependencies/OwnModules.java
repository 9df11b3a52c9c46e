package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Rereading;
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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;

/**
 * The modules of the reactor that a build belongs to, also those that it leaves out. Their files
 * change with every edit, so no list has them. A file is theirs by where it came from, and not by
 * its coordinates alone.
 */
public final class OwnModules {
  private final Reactor reactor;
  private final List<MavenProject> all;
  private final Map<String, MavenProject> byId = new HashMap<>();
  private final boolean isBranch;

  /** Finds them, also those above the build's folder, where its parents or its list lead. */
  public OwnModules(MavenSession session, Components components, Path list) {
    reactor = new Reactor(session);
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
      List<MavenProject> modules = modulesOf(pom, new Rereading(session, components, file -> {}));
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

  private static List<MavenProject> modulesOf(File pom, Rereading reader) {
    try {
      return pom.isFile() ? reader.read(pom, true) : List.of();
    } catch (ProjectBuildingException theirFilesCountAsForeign) {
      return List.of();
    }
  }

  private static File normal(MavenProject module) {
    return Workspace.absolute(Rereading.pomOf(module).toPath()).toFile();
  }

  private static String id(MavenProject module) {
    return module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion();
  }

  public List<MavenProject> all() {
    return all;
  }

  /** Tells whether the build has every module that a reactor's list in some place is of. */
  public boolean areAllBuilt(Path list) {
    return reactor.isWhole()
        && (!isBranch || Workspace.absolute(list).startsWith(normal(reactor.root()).getParent()));
  }

  /** Returns the folder of the outermost module. */
  Path top() {
    return folders(module -> true).findFirst().orElseThrow();
  }

  /** Returns the folder of the module, or of the reactor, that a list is of. */
  Path homeOf(DependencyList list) {
    return folders(module -> !list.coverage().ofReactor() || !module.getModules().isEmpty())
        .filter(list.path()::startsWith)
        .reduce((outer, inner) -> inner)
        .orElseGet(this::top);
  }

  /** Tells whether a list is of a part of a reactor whose files another list has all of. */
  boolean isBelow(DependencyList part, DependencyList whole) {
    return whole.coverage().isOfWholeReactor()
        && homeOf(part).startsWith(homeOf(whole))
        && !homeOf(part).equals(homeOf(whole));
  }

  /** Tells whether the build has modules that a list is not of, and whose files it may lack. */
  boolean outgrows(DependencyList list) {
    return reactor.modules().size() > 1
        && !(list.coverage().ofReactor()
            && normal(reactor.root()).toPath().startsWith(homeOf(list)));
  }

  private Stream<Path> folders(Predicate<MavenProject> wanted) {
    return all.stream()
        .filter(wanted)
        .map(module -> Workspace.absolute(module.getBasedir().toPath()))
        .sorted(Comparator.comparingInt(Path::getNameCount));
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

  Duty duty(Resolved file) {
    return switch (file.origin()) {
      case WORKSPACE -> Duty.NONE;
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
    return file.isWordprint() ? duty(file).atMost(Duty.IF_LISTED) : duty(file);
  }
}
