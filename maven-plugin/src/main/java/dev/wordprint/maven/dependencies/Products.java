package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Tells from a module's POM which files it makes, since it need not have been built. */
final class Products {
  /** The goals that attach a file without being told its classifier. */
  private static final Map<String, String> USUAL_CLASSIFIERS =
      Map.of(
          "maven-jar-plugin:test-jar", "tests",
          "maven-source-plugin:jar", "sources",
          "maven-source-plugin:jar-no-fork", "sources",
          "maven-source-plugin:test-jar", "test-sources",
          "maven-source-plugin:test-jar-no-fork", "test-sources",
          "maven-javadoc-plugin:jar", "javadoc",
          "maven-shade-plugin:shade", "shaded",
          "maven-war-plugin:war", "classes",
          "maven-ejb-plugin:ejb", "client");

  private static final List<String> SETTINGS =
      List.of(
          "classifier",
          "classesClassifier",
          "shadedClassifierName",
          "descriptorRefs/*",
          "artifacts/*/classifier");

  private Products() {}

  static boolean includes(MavenProject module, Deployable file) {
    if (file.classifier().isEmpty()) {
      return file.extension().equals("pom")
          || file.extension().equals(module.getArtifact().getArtifactHandler().getExtension())
          // A packaging that only an extension knows, such as `bundle`, makes a jar as a rule.
          || (file.extension().equals("jar")
              && !List.of("pom", "war", "ear").contains(module.getPackaging()));
    }
    return module.getBuildPlugins().stream()
        .filter(plugin -> !plugin.getArtifactId().equals("maven-dependency-plugin"))
        .anyMatch(plugin -> attaches(module, plugin, file.classifier()));
  }

  private static boolean attaches(MavenProject module, Plugin plugin, String classifier) {
    return plugin.getExecutions().stream()
            .flatMap(execution -> execution.getGoals().stream())
            .map(goal -> USUAL_CLASSIFIERS.get(plugin.getArtifactId() + ":" + goal))
            .anyMatch(classifier::equals)
        || SETTINGS.stream()
            .flatMap(setting -> Executions.settings(plugin, setting))
            .anyMatch(setting -> classifier.equals(setting.getValue()))
        || Executions.settings(plugin, "descriptors/*")
            .anyMatch(descriptor -> hasId(module, descriptor.getValue(), classifier));
  }

  /** An assembly's id is its classifier. */
  private static boolean hasId(MavenProject module, @Nullable String descriptor, String id) {
    try {
      return descriptor != null
          && new String(Files.readAllBytes(module.getBasedir().toPath().resolve(descriptor)), UTF_8)
              .contains("<id>" + id + "</id>");
    } catch (IOException | InvalidPathException leftToTheAssemblyPlugin) {
      return false;
    }
  }
}
