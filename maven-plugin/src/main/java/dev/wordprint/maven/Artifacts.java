package dev.wordprint.maven;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Source;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** The files that a build deploys, under the names that they are deployed with. */
final class Artifacts {
  /** Signatures, checksums and manifests are made from a release, and are not part of it. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?s).*\\.(asc|sig|sigstore(\\.json)?|md5|sha-?(1|224|256|384|512)|words(\\.json|\\.md)?)");

  private record Deployed(MavenProject module, String extension, String classifier, Path file) {
    String name() {
      return module.getArtifactId()
          + "-"
          + module.getVersion()
          + (classifier.isEmpty() ? "" : "-" + classifier)
          + "."
          + extension;
    }
  }

  private final Workspace workspace;
  private final Classifiers filter;
  private final Log log;

  Artifacts(Workspace workspace, Classifiers filter, Log log) {
    this.workspace = workspace;
    this.filter = filter;
    this.log = log;
  }

  static boolean isDerived(String name) {
    return DERIVED.matcher(name).matches();
  }

  static String coordinates(MavenProject module, String extension, String classifier) {
    return module.getGroupId()
        + ":"
        + module.getArtifactId()
        + ":"
        + extension
        + (classifier.isEmpty() ? "" : ":" + classifier)
        + ":"
        + module.getVersion();
  }

  List<Source> of(List<MavenProject> modules) throws IOException {
    Map<String, Long> namesakes =
        modules.stream()
            .collect(Collectors.groupingBy(MavenProject::getArtifactId, Collectors.counting()));
    List<Source> sources = new ArrayList<>();
    for (MavenProject module : modules) {
      String folder =
          namesakes.getOrDefault(module.getArtifactId(), 0L) > 1 ? module.getGroupId() + "/" : "";
      for (Deployed file : deployed(module)) {
        sources.add(
            new Source(
                folder + file.name(),
                coordinates(module, file.extension(), file.classifier()),
                file.file()));
      }
    }
    filter.requireEveryPatternMatched();
    return sources;
  }

  private List<Deployed> deployed(MavenProject module) throws IOException {
    Workspace own = new Workspace(workspace.session(), module);
    List<Deployed> files = new ArrayList<>();
    String pomClassifier = "";
    boolean hasClassified = false;
    for (Artifact artifact : module.getAttachedArtifacts()) {
      String classifier = Objects.requireNonNullElse(artifact.getClassifier(), "");
      Deployed file =
          new Deployed(
              module,
              artifact.getArtifactHandler().getExtension(),
              classifier,
              artifact.getFile().toPath());
      if (classifier.equals("consumer") && file.extension().equals("pom")) {
        // Maven 4 deploys this as the POM, and the project's own with the classifier "build".
        // It deletes the file after the build, so a copy is kept for verify.
        Path copy = own.notes().resolve("consumer.pom");
        WholeFiles.write(Map.of(copy, Files.readAllBytes(file.file())));
        files.add(new Deployed(module, "pom", "", copy));
        pomClassifier = "build";
      } else if (!isDerived(file.name())) {
        hasClassified = true;
        if (filter.accepts(classifier)) {
          files.add(packaged(file));
        }
      }
    }
    // Shade and flatten point the project at the POM that they made.
    files.add(new Deployed(module, "pom", pomClassifier, module.getFile().toPath()));
    String extension = module.getArtifact().getArtifactHandler().getExtension();
    File main = module.getArtifact().getFile();
    if (!extension.equals("pom") && main != null && main.isFile()) {
      files.add(new Deployed(module, extension, "", main.toPath()));
    } else if (!extension.equals("pom") && !hasClassified) {
      files.add(new Deployed(module, extension, "", earlierPackage(own, extension)));
    }
    return files;
  }

  private static Deployed packaged(Deployed file) {
    if (Files.isDirectory(file.file())) {
      throw new IllegalArgumentException(
          Printable.escape(file.name()) + " is not packaged yet; run `mvn package words:encode`");
    }
    return file;
  }

  private Path earlierPackage(Workspace own, String extension) {
    Path file = own.target().resolve(own.project().getBuild().getFinalName() + "." + extension);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          own.project().getArtifactId()
              + " is not packaged: there is no "
              + workspace.shown(file)
              + "; run `mvn package words:encode`");
    }
    log.warn(
        "Using "
            + workspace.shown(file)
            + " from an earlier build. Attached artifacts and a rewritten POM are listed only if"
            + " this build packages too");
    return file;
  }
}
