package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/** The plugins and extensions that a build loads. */
final class Tools {
  private static final String CORE_EXTENSION = "coreExtension>";

  private static final String EXT_CLASS_PATH = "maven.ext.class.path";

  private static final Pattern WORDPRINT =
      Pattern.compile("words-(maven-plugin|manifest|processor|runtime|wordlists|parent)");

  /** An extension such as those in .mvn/extensions.xml, with the jars that Maven has loaded. */
  record CoreExtension(Plugin plugin, List<Path> jars) {}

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

  /** Returns the group and artifact of each plugin that some modules declare in their builds. */
  static Set<String> keys(List<MavenProject> modules) {
    return modules.stream()
        .flatMap(
            module ->
                Stream.concat(
                    plugins(module).stream(),
                    module.getBuildPlugins().stream().filter(Tools::isPinned)))
        .map(Plugin::getKey)
        .collect(Collectors.toSet());
  }

  static List<Plugin> extensions(MavenProject module) {
    return Stream.concat(
            module.getBuildExtensions().stream()
                .map(one -> plugin(one.getGroupId(), one.getArtifactId(), one.getVersion())),
            module.getBuildPlugins().stream().filter(Plugin::isExtensions))
        .toList();
  }

  /** Returns the core extensions, from the class loaders that Maven has made for them. */
  static List<CoreExtension> coreExtensions(MavenSession session, Components components) {
    List<CoreExtension> extensions = new ArrayList<>();
    for (ClassRealm realm : components.container().getContainerRealm().getWorld().getRealms()) {
      if (realm.getId().startsWith(CORE_EXTENSION)) {
        String[] id =
            filledIn(realm.getId().substring(CORE_EXTENSION.length()), session).split(":", 3);
        extensions.add(new CoreExtension(plugin(id[0], id[1], id[2]), jars(realm)));
      }
    }
    return extensions;
  }

  /** Maven names a loader before it fills in properties, and then takes the user's first. */
  private static String filledIn(String id, MavenSession session) {
    return Pattern.compile("\\$\\{([^}]+)}")
        .matcher(id)
        .replaceAll(
            name -> {
              String system =
                  session.getSystemProperties().getProperty(name.group(1), name.group());
              return Matcher.quoteReplacement(
                  session.getUserProperties().getProperty(name.group(1), system));
            });
  }

  /**
   * Fails on jars that Maven was given by their paths, which have no coordinates and so no entry.
   * IDEs and CI servers add theirs as an option of the JVM, and without a phrase those may stay.
   */
  static void requireNoExtClassPath(
      MavenSession session, Components components, boolean hasPhrase, Log log) {
    ClassRealm realm =
        components.container().getContainerRealm().getWorld().getClassRealm("maven.ext");
    if (realm == null || realm.getURLs().length == 0) {
      return;
    }
    String fault =
        "%s has loaded code that no dependency list can have: %s"
            .formatted(EXT_CLASS_PATH, Printable.escape(jars(realm).toString()));
    if (hasPhrase || session.getUserProperties().containsKey(EXT_CLASS_PATH)) {
      throw new BadInputException(
          fault + "\nDo without it, or name the extension in .mvn/extensions.xml");
    }
    log.warn(fault);
  }

  /** Tells whether a file is a jar of the running Wordprint or its POM, and needs no entry. */
  static boolean isRunningWordprint(Deployable file) {
    return file.group().equals("dev.wordprint")
        && WORDPRINT.matcher(file.artifact()).matches()
        && file.version().equals(Executions.ownVersion())
        && file.classifier().isEmpty()
        && (file.extension().equals("pom")
            || jars((URLClassLoader) Tools.class.getClassLoader())
                .contains(Workspace.absolute(file.file())));
  }

  private static List<Path> jars(URLClassLoader loader) {
    return Stream.of(loader.getURLs())
        .map(url -> Workspace.absolute(Path.of(URI.create(url.toString()))))
        .toList();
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
