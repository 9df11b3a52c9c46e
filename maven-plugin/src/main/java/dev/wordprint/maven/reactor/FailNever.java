package dev.wordprint.maven.reactor;

import org.apache.maven.execution.MavenExecutionRequest;

/**
 * Overrules {@code --fail-never}, under which Maven goes on after a failed check and ends with
 * status 0.
 */
public final class FailNever {
  private final MavenExecutionRequest request;
  private final Components components;
  private final boolean isOn;

  /** Maven 4 takes its status from the command line, unless something escapes it. */
  private static final class FailedCheck extends Error {
    private static final long serialVersionUID = 1;

    FailedCheck(String message) {
      super(message, null, false, false);
    }
  }

  public FailNever(MavenExecutionRequest request, Components components) {
    this.request = request;
    this.components = components;
    isOn = MavenExecutionRequest.REACTOR_FAIL_NEVER.equals(request.getReactorFailureBehavior());
  }

  /** Has the build stop at the failure that is about to be thrown. */
  public void stopBuild() {
    if (isOn) {
      request.setReactorFailureBehavior(MavenExecutionRequest.REACTOR_FAIL_FAST);
    }
  }

  /** Sees that a build which has failed does not end with status 0. */
  public void failBuild(String reason) {
    stopBuild();
    if (isOn && components.isMaven4()) {
      throw new FailedCheck(reason);
    }
  }
}
