package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.spi.resolution.ArtifactResolverPostProcessor;

/**
 * The last moment of each resolution: a watch has heard of its files, and whoever asked does not
 * have them yet. An exception here reaches that caller.
 */
public final class Checkpoint {
  private volatile Runnable check = () -> {};

  private Checkpoint() {}

  /** Has every later resolution run a check, or throws if this Maven does not allow that. */
  public static Components.Subscription install(
      MavenSession session, Components components, ResolverWatch watch, Runnable check) {
    Checkpoint point = new Checkpoint();
    boolean works =
        components.isMaven("3.8.")
            ? WatchedRepository.install(
                session.getRepositorySession(), watch, () -> point.check.run())
            : PostProcessor.install(session, components, point);
    if (!works) {
      throw new BadInputException(
          "this Maven's resolver does not let Wordprint check files before they are used; use a"
              + " Maven that Wordprint's manual names, or build unguarded with -Dwords.skipChecks");
    }
    point.check = check;
    return () -> point.check = () -> {};
  }

  /** A class of its own, since Maven 3.8 could not load it. */
  private static final class PostProcessor {
    /** Adds one, and tells whether the resolver calls it. */
    static boolean install(MavenSession session, Components components, Checkpoint point) {
      AtomicBoolean reached = new AtomicBoolean();
      point.check = () -> reached.set(true);
      components.listen(ArtifactResolverPostProcessor.class, (any, results) -> point.check.run());
      try {
        components
            .get(RepositorySystem.class)
            .resolveArtifacts(session.getRepositorySession(), List.of());
        return reached.get();
      } catch (ArtifactResolutionException e) {
        return false;
      }
    }
  }
}
