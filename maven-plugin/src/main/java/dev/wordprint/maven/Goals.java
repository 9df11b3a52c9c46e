package dev.wordprint.maven;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Configures and runs goals in any module, not only in the one that Maven is building. */
record Goals(WordsMojo host) {
  /** Returns the executions that a phase or a goal would run in a module. */
  List<MojoExecution> plan(MavenProject module, String task) {
    return in(
        module,
        "cannot set up " + task,
        session -> host.lifecycle.calculateExecutionPlan(session, task).getMojoExecutions());
  }

  void run(MavenProject module, MojoExecution execution) {
    MavenSession build = host.session;
    if (build.isOffline() && execution.getMojoDescriptor().isOnlineRequired()) {
      throw new BadInputException(
          name(execution) + " needs the network, and Maven is offline; run without -o");
    }
    host.getLog().info("--- " + name(execution) + " @ " + module.getArtifactId() + " ---");
    in(
        module,
        name(execution) + " failed",
        session -> {
          host.buildPlugins.executeMojo(session, execution);
          return execution;
        });
  }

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

  static String name(MojoExecution execution) {
    return Printable.escape(
        execution.getArtifactId()
            + ":"
            + execution.getVersion()
            + ":"
            + execution.getGoal()
            + " ("
            + execution.getExecutionId()
            + ")");
  }

  private WordsMojo instance(MavenProject module, MojoExecution like, Xpp3Dom configuration) {
    MojoExecution execution =
        new MojoExecution(descriptor(like), like.getExecutionId(), like.getSource());
    execution.setConfiguration(configuration);
    execution.setLifecyclePhase(like.getLifecyclePhase());
    return in(
        module,
        "cannot configure words:" + like.getGoal(),
        session ->
            (WordsMojo)
                host.plugins.getConfiguredMojo(
                    org.apache.maven.plugin.Mojo.class, session, execution));
  }

  private MojoDescriptor descriptor(MojoExecution like) {
    return host.execution.getMojoDescriptor().getPluginDescriptor().getMojo(like.getGoal());
  }

  private interface Work<T> {
    T apply(MavenSession session) throws Exception;
  }

  private <T> T in(MavenProject module, String failure, Work<T> work) {
    MavenSession session = host.session.clone();
    session.setCurrentProject(module);
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(module.getClassRealm() == null ? loader : module.getClassRealm());
    try {
      return work.apply(session);
    } catch (Exception e) { // Maven's dozen checked exceptions share no other type.
      throw new BadInputException(
          module.getArtifactId() + ": " + failure + ": " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(loader);
    }
  }
}
