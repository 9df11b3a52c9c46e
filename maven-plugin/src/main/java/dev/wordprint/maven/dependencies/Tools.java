package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.maven.reactor.Components;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/** The plugins and extensions that a build loads. */
final class Tools {
  private static final String CORE_EXTENSION = "coreExtension>";

  /** An extension from .mvn/extensions.xml, with the names of the jars that Maven has loaded. */
  record CoreExtension(Plugin plugin, Set<String> jars) {}

  private Tools() {}

  /** Returns a module's plugins. Maven gives every module one for `site`, which few builds run. */
  static List<Plugin> plugins(MavenProject module) {
    return module.getBuildPlugins().stream()
        .filter(
            plugin ->
                !plugin.getArtifactId().equals("maven-site-plugin")
                    || plugin.getExecutions().stream()
                        .anyMatch(
                            step -> step.getPhase() == null || !step.getPhase().contains("site")))
        .toList();
  }

  static List<Plugin> extensions(MavenProject module) {
    return Stream.concat(
            module.getBuildExtensions().stream()
                .map(one -> plugin(one.getGroupId(), one.getArtifactId(), one.getVersion())),
            module.getBuildPlugins().stream().filter(Plugin::isExtensions))
        .toList();
  }

  /** Returns the project's core extensions, and not those of a user or of a Maven installation. */
  static List<CoreExtension> coreExtensions(MavenSession session, Components components)
      throws IOException {
    File project = session.getRequest().getMultiModuleProjectDirectory();
    Path file = project == null ? null : project.toPath().resolve(".mvn/extensions.xml");
    String named =
        file != null && Files.isRegularFile(file)
            ? new String(Files.readAllBytes(file), UTF_8)
            : "";
    List<CoreExtension> extensions = new ArrayList<>();
    for (ClassRealm realm : components.container().getContainerRealm().getWorld().getRealms()) {
      String[] id = realm.getId().replace(CORE_EXTENSION, "").split(":", -1);
      if (realm.getId().startsWith(CORE_EXTENSION) && id.length == 3 && named.contains(id[1])) {
        extensions.add(
            new CoreExtension(
                plugin(id[0], id[1], id[2]),
                Stream.of((Object[]) realm.getURLs())
                    .map(String::valueOf)
                    .map(jar -> jar.substring(jar.lastIndexOf('/') + 1))
                    .collect(Collectors.toSet())));
      }
    }
    return extensions;
  }

  /** Tells whether a POM of the project's gives a plugin's version, and not Maven. */
  static boolean isPinned(Plugin plugin) {
    InputLocation place = plugin.getLocation("version");
    String source =
        place == null || place.getSource() == null ? null : place.getSource().getModelId();
    return source != null
        && !source.matches("org\\.apache\\.maven:.*:(default-lifecycle-bindings|super-pom)")
        && !String.valueOf(plugin.getVersion()).matches("null|LATEST|RELEASE");
  }

  private static Plugin plugin(String group, String artifact, String version) {
    Plugin plugin = new Plugin();
    plugin.setGroupId(group);
    plugin.setArtifactId(artifact);
    plugin.setVersion(version);
    return plugin;
  }
}
