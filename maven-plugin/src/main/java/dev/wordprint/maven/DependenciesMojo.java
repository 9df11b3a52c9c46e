package dev.wordprint.maven;

import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files that a build uses, to be committed; the extension or {@code words:verify} then
 * holds later builds to this dependency list. A project has one, for all its modules.
 */
@Mojo(name = "dependencies", requiresProject = false, threadSafe = true)
public final class DependenciesMojo extends WordsMojo {
  /**
   * The dependency list to write; by default the one that the POMs name, else dependencies.words.
   */
  @Parameter(property = "words.output")
  @Nullable String output;

  /** Whether the list is to serve this build beside others, so that no entry is dropped. */
  @Parameter(property = "words.add", defaultValue = "false")
  boolean add;

  /** Whether this execution does nothing. */
  @Parameter(defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return skip;
  }

  @Override
  boolean speaksForOtherModules() {
    // A phrase that a skipping POM leaves unused must fail the build.
    return Switches.phrase(session).isPresent();
  }

  @Override
  void run() throws IOException {
    if (!workspace().hasProject()) {
      throw new BadInputException("there is no project to list; run the goal beside a pom.xml");
    }
    Coordinator.call(this);
  }
}
