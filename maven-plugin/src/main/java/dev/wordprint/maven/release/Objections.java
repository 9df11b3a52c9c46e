package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * The reasons why a manifest does not stand for what its modules release. {@link #to} has them all,
 * and a phrase is the release phrase only if it finds none.
 *
 * @param unwatched the modules that may have been uploaded before Wordprint could see it
 */
record Objections(Reactor reactor, UploadLog uploads, Set<MavenProject> unwatched) {
  private static final String FILE_SET =
      "<fileSets><fileSet><directory>target</directory><includes><include>quarkus-app/**</include></includes></fileSet></fileSets>";

  /** The classifiers of artifacts that only describe what a module builds. */
  private static final String DESCRIBING = "(test-)?(sources|javadoc)|tests|cyclonedx|sbom";

  /** Returns the first reason, as the end of a sentence. */
  Optional<String> to(WrittenManifest manifest) throws IOException {
    boolean listsProduct =
        manifest.manifest().entries().stream().anyMatch(entry -> entry.artifact().isEmpty())
            || !products(manifest).isEmpty();
    Optional<String> reason = listsProduct ? Optional.empty() : missingProduct(manifest);
    if (uploads.areExpected()) {
      return reason.or(() -> unpublished(manifest)).or(this::unseen).or(() -> unlisted(manifest));
    }
    Optional<String> unknown = unknownAttachments(manifest);
    return reason.or(this::trialBuild).or(() -> filtered(manifest)).or(() -> unknown);
  }

  /** Says which modules build something that the manifest has nothing of, as Quarkus does. */
  static Optional<String> missingProduct(WrittenManifest manifest) {
    List<Deployable> products = products(manifest);
    boolean hasOtherFiles =
        manifest.sources().stream().anyMatch(source -> source.artifact().isEmpty());
    return naming(
        manifest.plan().modules().stream()
            .filter(module -> !hasOtherFiles && !module.getPackaging().matches("pom|bom"))
            .filter(module -> products.stream().noneMatch(file -> file.belongsTo(module)))
            .map(MavenProject::getArtifactId),
        "the manifest lists nothing that is built in %s. Add that to the configuration of"
            + " words-maven-plugin, as for Quarkus: "
            + FILE_SET);
  }

  private static List<Deployable> products(WrittenManifest manifest) {
    return manifest.hashes().keySet().stream()
        .flatMap(listed -> Deployable.parse(listed).stream())
        .filter(file -> !file.extension().equals("pom") && !file.classifier().matches(DESCRIBING))
        .toList();
  }

  /** For an upload that went before the first goal of this plugin, the POM has to be believed. */
  private Optional<String> unpublished(WrittenManifest manifest) {
    return naming(
        uploads.unpublished(manifest).stream()
            .filter(
                module ->
                    !unwatched.contains(module)
                        || reactor.releasedModules().uploads(module).stream()
                            .allMatch(Step::keepsBundle))
            .map(MavenProject::getArtifactId),
        "these were not published: %s. See that Maven is online, and that no setting skips an"
            + " upload or keeps a bundle on this machine. On Maven 4, the plugins of Maven Central"
            + " and Nexus upload only if their goal has an execution");
  }

  private Optional<String> unseen() {
    return naming(
        unwatched.stream()
            .flatMap(
                module -> reactor.steps(module).that(KnownGoal.Role.UPLOADS_OTHER_FILES).stream())
            .filter(step -> step.uploads() && step.isRunBy(reactor.tasks()))
            .map(Step::artifactId),
        "deploy:deploy-file ran in %s before Wordprint could see what it published. To mend this, "
            + Announcement.REMEDY);
  }

  private Optional<String> unlisted(WrittenManifest manifest) {
    return naming(
        uploads.ofRelease().stream().flatMap(place -> place.uncovered(manifest)),
        "these were published, and the manifest does not list them as they went: %s. Attach each to"
            + " a module, or use the extension and run deploy:deploy-file in the phase `deploy`. If"
            + " an earlier build had staged them, delete them from the repository, and use `clean`"
            + " from now on");
  }

  private Optional<String> trialBuild() {
    return reactor.isBeingPrepared()
        ? Optional.of(
            "this is the trial build of release:prepare. The phrase comes with release:perform")
        : Optional.empty();
  }

  private static Optional<String> filtered(WrittenManifest manifest) {
    return naming(
        manifest.plan().contents().filteredOut().map(Deployable::name),
        "the classifier patterns leave out %s, which `deploy` would publish. Remove the patterns,"
            + " or do not attach those files");
  }

  /**
   * Only a build that packages knows what is attached. Any other needs a POM that runs nothing but
   * Maven's own lifecycle, or an earlier release that it agrees with, and no further file in
   * target.
   */
  private Optional<String> unknownAttachments(WrittenManifest manifest) throws IOException {
    List<String> signs = new ArrayList<>();
    for (MavenProject module :
        manifest.plan().settings().goal().followsPackage()
            ? Set.<MavenProject>of()
            : manifest.plan().modules()) {
      Path target = reactor.workspace(module).target();
      String attached = Pattern.quote(module.getBuild().getFinalName()) + "-.*(?<!\\.pom)";
      for (Path file : Files.isDirectory(target) ? Globs.below(target, 1) : List.<Path>of()) {
        String name = String.valueOf(file.getFileName());
        if (name.matches(attached) && !Deployable.isDerived(name) && Files.isRegularFile(file)) {
          signs.add(name);
        }
      }
      if (!manifest.hadPhrase()) {
        Executions.pluginsBeyondLifecycle(module)
            .forEach(plugin -> signs.add("the files of " + plugin));
      }
    }
    return naming(
        signs.stream(),
        "only a build that packages can tell whether to list %s. Run `mvn package words:encode`");
  }

  /** Returns a message with some names in the place of %s, if there are any. */
  static Optional<String> naming(Stream<String> names, String message) {
    return Optional.of(list(names))
        .filter(list -> !list.isEmpty())
        .map(list -> message.replace("%s", list));
  }

  static String list(Stream<String> names) {
    return Printable.escape(names.distinct().collect(Collectors.joining(", ")));
  }
}
