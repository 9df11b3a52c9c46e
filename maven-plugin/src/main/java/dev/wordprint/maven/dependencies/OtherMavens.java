package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.util.graph.manager.ClassicDependencyManager;
import org.jspecify.annotations.Nullable;

/** How the supported Mavens differ in the files that they take for the same POMs. */
final class OtherMavens {
  /** Maven 3.8 gives this to each plugin that has no version of it. */
  static final String PLEXUS_UTILS = "org.codehaus.plexus:plexus-utils:jar:1.1";

  private OtherMavens() {}

  /** Returns a session that resolves by the rules of Maven 3, and one by those of Maven 4. */
  static List<RepositorySystemSession> sessions(RepositorySystemSession own, boolean isMaven4) {
    DependencyManager usual = own.getDependencyManager();
    return List.of(
        session(own, isMaven4 ? new ClassicDependencyManager() : usual),
        session(own, isMaven4 ? usual : new Transitive(usual, Map.of(), List.of())));
  }

  /** The depth-first collector reads the POM of every version in a conflict, the other of fewer. */
  private static RepositorySystemSession session(
      RepositorySystemSession own, DependencyManager manager) {
    return new DefaultRepositorySystemSession(own)
        .setConfigProperty("aether.dependencyCollector.impl", "df")
        .setDependencyManager(manager);
  }

  /**
   * Maven 4's rule, from its resolver's TransitiveDependencyManager: the dependencyManagement of a
   * library also holds below the library's own dependencies.
   *
   * @param inherited what the POMs above the current one manage, the outermost first
   * @param own what the current one manages, which its own dependencies have been given already
   */
  private record Transitive(
      DependencyManager classic, Map<String, Dependency> inherited, List<Dependency> own)
      implements DependencyManager {
    @Override
    public DependencyManager deriveChildManager(DependencyCollectionContext context) {
      Map<String, Dependency> all = own.isEmpty() ? inherited : new HashMap<>(inherited);
      own.forEach(managed -> all.putIfAbsent(key(managed), managed));
      return new Transitive(
          classic.deriveChildManager(context), all, context.getManagedDependencies());
    }

    @Override
    public @Nullable DependencyManagement manageDependency(Dependency dependency) {
      DependencyManagement usual = classic.manageDependency(dependency);
      Dependency managed = inherited.get(key(dependency));
      if (usual != null || managed == null || managed.getArtifact().getVersion().isEmpty()) {
        return usual;
      }
      Set<Exclusion> exclusions = new LinkedHashSet<>(dependency.getExclusions());
      exclusions.addAll(managed.getExclusions());
      return new DependencyManagement()
          .setVersion(managed.getArtifact().getVersion())
          .setExclusions(exclusions);
    }

    private static String key(Dependency dependency) {
      return Deployable.of(dependency.getArtifact().setVersion("")).coordinates();
    }
  }
}
