package dev.wordprint.maven.reactor;

import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * One execution of a {@link KnownGoal} in a module, and what that does with the module's files.
 *
 * @param version the plugin's, or empty if the POM does not say
 * @param id the execution's
 * @param phase empty if the command line names the goal
 * @param snapshot whether the module's version is one
 * @param parameters the items of each of {@link KnownGoal#parameters}
 */
public record Step(
    KnownGoal goal,
    String version,
    String id,
    String phase,
    String artifactId,
    boolean snapshot,
    Map<String, List<String>> parameters) {

  /** Returns what runs this step on the command line. */
  public String task() {
    return goal.pluginKey + (version.isEmpty() ? "" : ":" + version) + ":" + goal.goal + "@" + id;
  }

  public boolean isRunBy(Tasks tasks) {
    return phase.isEmpty() || tasks.reach(phase);
  }

  public boolean is(KnownGoal.Role role) {
    return goal.role == role;
  }

  /** Tells whether this step takes files to a repository or a bundle. */
  public boolean uploads() {
    return switch (goal) {
      case DEPLOY, DEPLOY_FILE -> !deploySkips();
      case CENTRAL -> !values("excludeArtifacts").contains(artifactId) && !centralSkips();
      case NEXUS -> !isSet("skipNexusStagingDeployMojo");
      default -> false;
    };
  }

  /** Tells whether the files that it takes are the module's artifacts. */
  public boolean uploadsModule() {
    return is(KnownGoal.Role.UPLOADS) && uploads();
  }

  /** Tells whether the files become part of one bundle, which is published whole or not at all. */
  public boolean bundles() {
    return switch (goal) {
      case CENTRAL -> !snapshot;
      case NEXUS ->
          isSet("skipRemoteStaging")
              || !(snapshot || isSet("skipStaging") || isSet("skipLocalStaging"));
      default -> false;
    };
  }

  /** Tells whether this step waits for the last module, if the extension is there. */
  public boolean isHeld() {
    // A deploy-file before `install` cannot: other modules need what the goals after it make.
    return is(KnownGoal.Role.UPLOADS)
        || (is(KnownGoal.Role.UPLOADS_OTHER_FILES) && Tasks.isFrom("install", phase));
  }

  /** Tells whether this step, if it is the last of Central's, leaves the bundle on this machine. */
  public boolean keepsBundle() {
    return goal == KnownGoal.CENTRAL
        && (isAtLeast("0.12.0")
            ? isSet("skipUpload")
            : !isAtLeast("0.9.0") && isSet("skipPublishing"));
  }

  /** Tells whether the artifacts are read only once every module has come this far. */
  public boolean waits() {
    return goal == KnownGoal.DEPLOY && isAtLeast("2.8") && isSet("deployAtEnd");
  }

  /** Tells whether a module's artifacts reach Maven's resolver in one request. */
  public boolean sendsOneRequest() {
    return goal == KnownGoal.DEPLOY && isAtLeast("3-alpha");
  }

  /** Returns how often the step tries an upload, within the deploy plugin's bounds. */
  public int attempts() {
    return values("retryFailedDeploymentCount").stream()
        .filter(count -> count.matches("\\d{1,9}"))
        .map(count -> Math.max(1, Math.min(10, Integer.parseInt(count))))
        .findFirst()
        .orElse(1);
  }

  /** Returns why this step does not wait, for a message. */
  public String whyNotWaiting() {
    if (goal != KnownGoal.DEPLOY) {
      return name() + " takes each module's files as soon as it is built";
    }
    return name() + (isAtLeast("2.8") ? " runs without deployAtEnd" : " has no deployAtEnd");
  }

  public String name() {
    return (goal.pluginKey.substring(goal.pluginKey.indexOf(':') + 1) + " " + version).strip();
  }

  /**
   * Before 0.9.0, skipPublishing leaves the bundle as it is and only keeps it at home. Since then,
   * a release that ignores published components does not look at it.
   */
  private boolean centralSkips() {
    return isAtLeast("0.9.0")
        && isSet("skipPublishing")
        && (snapshot || !isSet("ignorePublishedComponents"));
  }

  private boolean deploySkips() {
    String kind = snapshot ? "snapshots" : "releases";
    return isSet("skip")
        || (isAtLeast("3-alpha") && values("skip").stream().anyMatch(kind::equalsIgnoreCase));
  }

  private boolean isAtLeast(String least) {
    return version.isEmpty()
        || new ComparableVersion(version).compareTo(new ComparableVersion(least)) >= 0;
  }

  private boolean isSet(String parameter) {
    return values(parameter).stream().anyMatch(Boolean::parseBoolean);
  }

  private List<String> values(String parameter) {
    return parameters.getOrDefault(parameter, List.of());
  }
}
