package dev.wordprint.maven;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;

/** The goals of other plugins that decide what a release holds. */
enum Tool {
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
  enum Role {
    UPLOADS,
    UPLOADS_OTHER_FILES,
    INSTALLS,
    SIGNS
  }

  final Role role;
  final String pluginKey;
  final String goal;
  private final String prefix;

  Tool(Role role, String pluginKey, String prefix, String goal) {
    this.role = role;
    this.pluginKey = pluginKey;
    this.prefix = prefix;
    this.goal = goal;
  }

  static Optional<Tool> of(MojoExecution execution) {
    String key = execution.getGroupId() + ":" + execution.getArtifactId();
    return Stream.of(values())
        .filter(tool -> tool.pluginKey.equals(key) && tool.goal.equals(execution.getGoal()))
        .findFirst();
  }

  static List<Tool> that(Role role) {
    return Stream.of(values()).filter(tool -> tool.role == role).toList();
  }

  String defaultPhase() {
    return role == Role.SIGNS ? "verify" : "deploy";
  }

  /** Tells whether a task of the command line, such as {@code gpg:sign@id}, runs this goal. */
  boolean isRunBy(String task) {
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
