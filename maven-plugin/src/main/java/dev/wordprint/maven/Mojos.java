package dev.wordprint.maven;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.codehaus.plexus.component.configurator.ComponentConfigurator;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Makes this plugin's goals as a module configures them. Maven would make them in the class loader
 * of that module's plugin, which need not be this one.
 */
final class Mojos {
  private final MavenSession session;
  private final Components components;
  private final Log log;
  private @Nullable PluginDescriptor plugin;

  Mojos(MavenSession session, Components components, Log log) {
    this.session = session;
    this.components = components;
    this.log = log;
  }

  /** Returns a goal as a module configures it for the command line. */
  WordsMojo configured(MavenProject module, String goal, String id) {
    MojoExecution execution = new MojoExecution(descriptor(goal), id, MojoExecution.Source.CLI);
    Xpp3Dom given = Executions.configuration(module, Executions.OWN_PLUGIN, id);
    Xpp3Dom all = new Xpp3Dom("configuration");
    for (var parameter : descriptor(goal).getParameters()) {
      Xpp3Dom usual = new Xpp3Dom(parameter.getName());
      usual.setValue(parameter.getExpression());
      if (parameter.getDefaultValue() != null) {
        usual.setAttribute("default-value", parameter.getDefaultValue());
      }
      Xpp3Dom own = given == null ? null : given.getChild(parameter.getName());
      if (own != null) {
        all.addChild(Xpp3Dom.mergeXpp3Dom(new Xpp3Dom(own), usual));
      } else if (parameter.getExpression() != null || parameter.getDefaultValue() != null) {
        all.addChild(usual);
      }
    }
    execution.setConfiguration(all);
    return instance(module, execution);
  }

  /** Returns a goal that has its configuration, as an object of this class loader. */
  @SuppressWarnings("UnnecessaryAssignment") // Maven injects nothing into a goal that is made here.
  WordsMojo instance(MavenProject module, MojoExecution execution) {
    WordsMojo mojo =
        switch (execution.getGoal()) {
          case "encode" -> new EncodeMojo();
          case "aggregate" -> new AggregateMojo();
          case "dependencies" -> new DependenciesMojo();
          default -> new VerifyMojo();
        };
    mojo.container = components.container();
    mojo.setLog(log);
    return new Goals(session, components)
        .in(
            module,
            "cannot configure words:" + execution.getGoal(),
            own -> {
              components
                  .container()
                  .lookup(ComponentConfigurator.class, "basic")
                  .configureComponent(
                      mojo,
                      new XmlPlexusConfiguration(execution.getConfiguration()),
                      new PluginParameterExpressionEvaluator(own, execution),
                      (ClassRealm) Mojos.class.getClassLoader());
              return mojo;
            });
  }

  /** Describes a goal of the version that is running, whatever version the POMs name. */
  private MojoDescriptor descriptor(String goal) {
    if (plugin == null) {
      Plugin own = new Plugin();
      own.setGroupId("dev.wordprint");
      own.setArtifactId("words-maven-plugin");
      own.setVersion(Executions.ownVersion());
      MavenProject module =
          session.getProjects().stream()
              .filter(one -> one.getPlugin(own.getKey()) != null)
              .findFirst()
              .orElse(session.getTopLevelProject());
      plugin =
          new Goals(session, components)
              .in(
                  module,
                  "cannot read " + own.getId(),
                  in ->
                      components
                          .get(MavenPluginManager.class)
                          .getPluginDescriptor(
                              own,
                              module.getRemotePluginRepositories(),
                              in.getRepositorySession()));
    }
    return plugin.getMojo(goal);
  }
}
