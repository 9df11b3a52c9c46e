package dev.wordprint.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Writes one word manifest for the whole reactor, in the root project's build directory. Run it
 * after a phase, or bind it in the POM from which the modules inherit.
 */
@Mojo(
    name = "aggregate",
    defaultPhase = LifecyclePhase.VERIFY,
    aggregator = true,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class AggregateMojo extends ManifestMojo {
  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Override
  void run() throws IOException {
    new Reactor(session, execution).arrive(project, this, getLog());
  }

  @Override
  void skipped() throws IOException {
    new Reactor(session, execution).arrive(project, null, getLog());
  }
}
