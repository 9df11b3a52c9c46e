package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/**
 * A manifest that is to be written: what it lists, and where it goes.
 *
 * @param home the project whose build directory has the note on it
 * @param carrier the module under whose coordinates it is deployed
 */
record ManifestPlan(
    ManifestRequest settings,
    Scope scope,
    ManifestContents contents,
    Workspace home,
    Path output,
    MavenProject carrier) {

  Set<MavenProject> modules() {
    return contents.modules().keySet();
  }

  HiddenMatches hidden() {
    return new HiddenMatches(settings.hidden());
  }

  String name() {
    return Printable.escape(String.valueOf(output.getFileName()));
  }

  boolean isAggregate() {
    return scope == Scope.RELEASE || scope == Scope.PART;
  }

  /** Tells whether the manifest is meant to be deployed. */
  boolean isDeployed() {
    return settings.attach() && (scope == Scope.MODULE || scope == Scope.RELEASE);
  }

  /** Tells whether the manifest covers all that the project releases. */
  boolean isWhole() {

    Reactor reactor = contents.reactor();
    return (scope == Scope.RELEASE || (scope == Scope.MODULE && reactor.isSingle()))
        && (!reactor.isBranch() || settings.declaresRelease(reactor));
  }

  /**
   * Returns this plan with the extras of other goals in its modules. What one goal was told to
   * cover must not drop out of the release because another writes the manifest.
   */
  ManifestPlan withExtrasOf(List<ManifestPlan> others) {
    Set<Extras> extras = new LinkedHashSet<>(contents.extras());
    for (ManifestPlan other : scope == Scope.GIVEN ? List.<ManifestPlan>of() : others) {
      boolean isApart =
          other.scope == Scope.GIVEN || (other.settings.isApart() && !other.output.equals(output));
      if (!isApart && (isAggregate() || modules().containsAll(other.modules()))) {
        extras.addAll(other.contents.extras());
      }
    }
    return new ManifestPlan(
        settings,
        scope,
        new ManifestContents(contents.reactor(), contents.modules(), List.copyOf(extras)),
        home,
        output,
        carrier);
  }

  /** Returns the manifest and its other formats as artifacts, itself first. */
  List<Deployable> files() {
    return writer().artifacts(carrier, isAggregate() ? "all" : "");
  }

  ManifestWriter writer() {
    return new ManifestWriter(settings, contents.reactor(), home, output);
  }
}
