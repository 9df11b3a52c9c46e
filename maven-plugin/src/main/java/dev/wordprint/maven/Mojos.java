package dev.wordprint.maven;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Invocation;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Makes this plugin's goals as other modules configure them, in the class loader of one goal. */
record Mojos(Invocation host) {
  /** Returns one of this plugin's goals as a module configures it for the command line. */
  WordsMojo configured(MavenProject module, MojoExecution like) {
    Xpp3Dom given = Executions.configuration(module, Executions.OWN_PLUGIN, like.getExecutionId());
    Xpp3Dom all = new Xpp3Dom("configuration");
    for (var parameter : descriptor(like).getParameters()) {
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
    return instance(module, like, all);
  }

  /** Returns a goal that another class loader is running, as an object of this one. */
  WordsMojo adopted(MavenProject module, MojoExecution execution) {
    return instance(module, execution, execution.getConfiguration());
  }

  private WordsMojo instance(MavenProject module, MojoExecution like, Xpp3Dom configuration) {
    MojoExecution execution =
        new MojoExecution(descriptor(like), like.getExecutionId(), like.getSource());
    execution.setConfiguration(configuration);
    execution.setLifecyclePhase(like.getLifecyclePhase());
    return new Goals(host.session(), host.components())
        .in(
            module,
            "cannot configure words:" + like.getGoal(),
            session ->
                (WordsMojo)
                    host.components()
                        .get(MavenPluginManager.class)
                        .getConfiguredMojo(org.apache.maven.plugin.Mojo.class, session, execution));
  }

  private MojoDescriptor descriptor(MojoExecution like) {
    return host.execution().getMojoDescriptor().getPluginDescriptor().getMojo(like.getGoal());
  }
}
