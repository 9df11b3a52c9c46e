package dev.wordprint.maven.reactor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The folders of one run of maven-compiler-plugin.
 *
 * @param generatedSources where annotation processors write
 */
public record Compilation(
    List<Path> sourceRoots, List<Resource> resources, Path generatedSources, Path classes) {
  /** Returns what a goal of Maven's plan compiles, if it is the compiler's and is not skipped. */
  public static Optional<Compilation> of(Workspace workspace, MojoExecution execution)
      throws IOException {
    boolean tests = execution.getGoal().equals("testCompile");
    Xpp3Dom parameters = execution.getConfiguration();
    if (!execution.getArtifactId().equals("maven-compiler-plugin")
        || !(tests || execution.getGoal().equals("compile"))
        || parameters == null
        || value(workspace, parameters, tests ? "skip" : "skipMain")
            .filter(Boolean::parseBoolean)
            .isPresent()) {
      return Optional.empty();
    }
    MavenProject module = workspace.project();
    Optional<String> generated =
        value(
            workspace,
            parameters,
            tests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    if (generated.isEmpty()) {
      return Optional.empty();
    }
    String classes =
        value(workspace, parameters, "outputDirectory")
            .orElse(
                tests
                    ? module.getBuild().getTestOutputDirectory()
                    : module.getBuild().getOutputDirectory());
    Xpp3Dom given = parameters.getChild("compileSourceRoots");
    List<Path> roots = new ArrayList<>();
    if (given != null && given.getChildCount() > 0) {
      for (Xpp3Dom root : given.getChildren()) {
        roots.add(workspace.resolve(workspace.evaluated(String.valueOf(root.getValue()))));
      }
    } else {
      for (String root :
          tests ? module.getTestCompileSourceRoots() : module.getCompileSourceRoots()) {
        roots.add(workspace.resolve(root));
      }
    }
    return Optional.of(
        new Compilation(
            roots,
            tests ? module.getTestResources() : module.getResources(),
            Workspace.absolute(workspace.resolve(generated.get())),
            Workspace.absolute(workspace.resolve(classes))));
  }

  /** Returns a parameter as Maven injects it: from the POM or its property, else its default. */
  private static Optional<String> value(Workspace workspace, Xpp3Dom parameters, String name) {
    Xpp3Dom parameter = parameters.getChild(name);
    return parameter == null
        ? Optional.empty()
        : Stream.of(parameter.getValue(), parameter.getAttribute("default-value"))
            .filter(Objects::nonNull)
            .map(workspace::evaluated)
            .filter(text -> !text.isBlank() && !text.contains("${"))
            .findFirst();
  }
}
