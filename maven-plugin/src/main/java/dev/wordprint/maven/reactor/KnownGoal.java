package dev.wordprint.maven.reactor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;

/** The goals of other plugins that decide what a release holds. */
public enum KnownGoal {
  DEPLOY(Role.UPLOADS, "org.apache.maven.plugins:maven-deploy-plugin", "deploy", "deploy"),
  CENTRAL(
      Role.UPLOADS,
      "org.sonatype.central:central-publishing-maven-plugin",
      "central-publishing",
      "publish"),
  NEXUS(Role.UPLOADS, "org.sonatype.plugins:nexus-staging-maven-plugin", "nexus-staging", "deploy"),
  DEPLOY_FILE(
      Role.UPLOADS_OTHER_FILES,
      "org.apache.maven.plugins:maven-deploy-plugin",
      "deploy",
      "deploy-file"),
  INSTALL(Role.INSTALLS, "org.apache.maven.plugins:maven-install-plugin", "install", "install"),
  GPG(Role.SIGNS, "org.apache.maven.plugins:maven-gpg-plugin", "gpg", "sign"),
  SIGN(Role.SIGNS, "org.simplify4u.plugins:sign-maven-plugin", "sign", "sign"),
  SIGSTORE(Role.SIGNS, "dev.sigstore:sigstore-maven-plugin", "sigstore", "sign");

  /** What a goal does with a module's artifacts. */
  public enum Role {
    UPLOADS,
    UPLOADS_OTHER_FILES,
    INSTALLS,
    SIGNS
  }

  public final Role role;
  public final String pluginKey;
  public final String goal;
  private final String prefix;

  KnownGoal(Role role, String pluginKey, String prefix, String goal) {
    this.role = role;
    this.pluginKey = pluginKey;
    this.prefix = prefix;
    this.goal = goal;
  }

  public static Optional<KnownGoal> of(MojoExecution execution) {
    String key = execution.getGroupId() + ":" + execution.getArtifactId();
    return Stream.of(values())
        .filter(known -> known.pluginKey.equals(key) && known.goal.equals(execution.getGoal()))
        .findFirst();
  }

  public static List<KnownGoal> that(Role role) {
    return Stream.of(values()).filter(known -> known.role == role).toList();
  }

  /** Returns the parameters that decide what this goal uploads, and when. */
  List<String> parameters() {
    return switch (this) {
      case DEPLOY -> List.of("skip", "deployAtEnd", "retryFailedDeploymentCount");
      case DEPLOY_FILE -> List.of("skip");
      case CENTRAL ->
          List.of("excludeArtifacts", "skipPublishing", "skipUpload", "ignorePublishedComponents");
      case NEXUS ->
          List.of(
              "skipNexusStagingDeployMojo", "skipStaging", "skipLocalStaging", "skipRemoteStaging");
      default -> List.of();
    };
  }

  /** Returns the property that sets a parameter. */
  String property(String parameter) {
    if (!parameter.equals("skip")) {
      return parameter;
    }
    return this == DEPLOY ? "maven.deploy.skip" : "maven.deploy.file.skip";
  }

  String defaultPhase() {
    return role == Role.SIGNS ? "verify" : "deploy";
  }

  /** Tells whether a task of the command line, such as {@code gpg:sign@id}, runs this goal. */
  public boolean isRunBy(String task) {
    return task.matches(
        "("
            + Pattern.quote(prefix)
            + "|"
            + Pattern.quote(pluginKey)
            + ")(:[^:]+)?:"
            + goal
            + "(@.*)?");
  }
}
