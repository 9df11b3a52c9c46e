package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/** Changes what is attached to a module. */
public final class Attachments {
  private Attachments() {}

  /** Attaches a file, unless it is attached already. */
  public static void add(Components components, MavenProject module, Deployable file) {
    if (!Deployable.attached(module).contains(file)) {
      components
          .get(MavenProjectHelper.class)
          .attachArtifact(
              module,
              file.extension(),
              file.classifier().isEmpty() ? null : file.classifier(),
              file.file().toFile());
    }
  }

  /** Detaches files, and returns what puts them back. */
  public static Runnable hide(MavenProject module, List<Deployable> files) {
    List<Artifact> all = List.copyOf(module.getAttachedArtifacts());
    set(
        module,
        all.stream()
            .filter(
                artifact -> artifact.getFile() == null || !files.contains(Deployable.of(artifact)))
            .toList());
    return () -> set(module, all);
  }

  /**
   * Detaches the consumer POM that Maven 4 attaches whenever it starts on a module. It warns if
   * there is one already, which fails a build under --fail-on-severity.
   */
  public static void dropConsumerPom(MavenProject module) {
    List<Artifact> kept = new ArrayList<>(module.getAttachedArtifacts());
    if (kept.removeIf(
        artifact -> artifact.getClass().getSimpleName().equals("TransformedArtifact"))) {
      set(module, kept);
    }
  }

  /** Maven has no public way to detach, and its list is read-only from version 4. */
  private static void set(MavenProject module, List<Artifact> artifacts) {
    try {
      Method setter = MavenProject.class.getDeclaredMethod("setAttachedArtifacts", List.class);
      setter.setAccessible(true);
      setter.invoke(module, new ArrayList<>(artifacts));
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          "this Maven cannot upload a manifest after the files that it lists; use one that"
              + " Wordprint's manual names",
          e);
    }
  }
}
