package dev.wordprint.maven.reactor;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.jspecify.annotations.Nullable;

/** Where a goal works: in a project or, without a POM, in the current directory. */
public record Workspace(MavenSession session, MavenProject project) {
  /** Returns a path without `.` and `..`, for comparing. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  public boolean hasProject() {
    return project.getFile() != null;
  }

  /** Returns a property as a parameter would get it. */
  public @Nullable String property(String name) {
    return session
        .getUserProperties()
        .getProperty(
            name,
            session
                .getSystemProperties()
                .getProperty(name, project.getProperties().getProperty(name)));
  }

  /** Returns a parameter's text with the expressions that only a goal would have filled in. */
  public String evaluated(String text) {
    MavenSession own = session.clone();
    own.setCurrentProject(project);
    try {
      Object value =
          new PluginParameterExpressionEvaluator(own, new MojoExecution(new MojoDescriptor()))
              .evaluate(text);
      return value == null ? text : value.toString();
    } catch (ExpressionEvaluationException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Fails on a parameter that is configured as nothing, which would quietly check less. */
  public static void requireValue(String parameter, @Nullable String value, String what) {
    // Maven leaves the expression of an unset variable as it is, or injects null for it.
    if (value == null || value.isBlank() || value.matches("\\$\\{[^}]*}")) {
      throw new BadInputException(
          "`"
              + parameter
              + "` is configured but empty, perhaps from a variable that is not set; give it "
              + what
              + ", or remove it");
    }
  }

  public boolean isOnCommandLine(String property) {
    return session.getUserProperties().containsKey(property);
  }

  /** Returns the directory from which relative paths count. */
  public Path base() {
    try {
      return hasProject()
          ? project.getBasedir().toPath()
          : GivenPaths.of(session.getExecutionRootDirectory());
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }

  public Path resolve(String path) throws IOException {
    return GivenPaths.resolve(base(), path.strip());
  }

  /** Returns a scheme's codec, over its usual list unless one is named. */
  public WordCodec codec(String scheme, @Nullable String list) throws IOException {
    return list == null
        ? WordCodecs.named(scheme)
        : WordCodecs.named(scheme, Wordlists.resolve(list, base()));
  }

  public Path target() {
    return base().resolve(project.getBuild().getDirectory());
  }

  /** Returns where a manifest goes unless the user says otherwise. */
  public Path manifest(String classifier) {
    return hasProject()
        ? target()
            .resolve(
                project.getBuild().getFinalName()
                    + (classifier.isEmpty() ? "" : "-" + classifier)
                    + ".words")
        : base().resolve("manifest.words");
  }

  /** Returns the directory of this plugin's notes between builds. */
  public Path notes() {
    return target().resolve("maven-status").resolve("words-maven-plugin");
  }

  /** Returns a path for a log line. */
  public String shown(Path path) {
    return Printable.escape((path.startsWith(base()) ? base().relativize(path) : path).toString());
  }
}
