package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/** A file with the coordinates that it is deployed under. */
public record Deployable(
    String group, String artifact, String version, String extension, String classifier, Path file) {
  private static final String SIGNATURE = "asc|sig|sigstore(\\.json)?";

  /** Signatures, checksums and manifests are made from a release, and are not part of it. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?s).*\\.("
              + SIGNATURE
              + "|md5|sha-?(1|224|256|384|512)|words(\\.json|\\.md|\\.sha256sum|\\.car|\\.phrase)?)");

  public static Deployable of(Artifact artifact) {
    return new Deployable(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getBaseVersion(),
        artifact.getArtifactHandler().getExtension(),
        requireNonNullElse(artifact.getClassifier(), ""),
        artifact.getFile().toPath());
  }

  /** Returns an artifact of the resolver's, whether it has a file yet or not. */
  public static Deployable of(org.eclipse.aether.artifact.Artifact artifact) {
    return new Deployable(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getBaseVersion(),
        artifact.getExtension(),
        artifact.getClassifier(),
        artifact.getFile() == null ? Path.of("") : artifact.getFile().toPath());
  }

  public static Deployable of(MavenProject module, String extension, String classifier, Path file) {
    return new Deployable(
        module.getGroupId(),
        module.getArtifactId(),
        module.getVersion(),
        extension,
        classifier,
        file);
  }

  /** Returns what is attached to a module. */
  public static List<Deployable> attached(MavenProject module) {
    // Maven 4 makes the consumer POM on demand, and finds the packaging through this loader.
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(module.getClassRealm() == null ? loader : module.getClassRealm());
    try {
      return List.copyOf(module.getAttachedArtifacts()).stream()
          .filter(artifact -> artifact.getFile() != null)
          .map(Deployable::of)
          .toList();
    } finally {
      thread.setContextClassLoader(loader);
    }
  }

  /** Reads what {@link #coordinates} writes. The result has no file yet. */
  public static Optional<Deployable> parse(String coordinates) {
    String[] parts = coordinates.split(":", -1);
    return parts.length == 4 || parts.length == 5
        ? Optional.of(
            new Deployable(
                parts[0],
                parts[1],
                parts[parts.length - 1],
                parts[2],
                parts.length == 5 ? parts[3] : "",
                Path.of("")))
        : Optional.empty();
  }

  /** Returns the path in a repository of the file that has some coordinates, if they are any. */
  public static Optional<String> pathOf(String coordinates) {
    return parse(coordinates).map(Deployable::path);
  }

  public static boolean isDerived(String name) {
    return DERIVED.matcher(name).matches();
  }

  /**
   * Returns some files without our manifests, and without each other's signatures and checksums.
   */
  public static List<Deployable> withoutDerived(Collection<Deployable> files) {
    Set<String> names = files.stream().map(Deployable::name).collect(Collectors.toSet());
    return files.stream()
        .filter(file -> !file.isManifest())
        .filter(
            file -> {
              String stem = file.name().replaceFirst("(\\.sigstore)?\\.[^.]*$", "");
              return !(names.contains(stem) && isDerived(file.name().substring(stem.length())));
            })
        .toList();
  }

  /** Tells whether this is a manifest of ours, one of its formats, or a signature of either. */
  public boolean isManifest() {
    return extension.matches("words(\\..*)?") && classifier.matches("(all)?");
  }

  public boolean belongsTo(MavenProject module) {
    return artifact.equals(module.getArtifactId())
        && group.equals(module.getGroupId())
        && version.equals(module.getVersion());
  }

  /** Returns these coordinates with another file. */
  public Deployable at(Path other) {
    return new Deployable(group, artifact, version, extension, classifier, other);
  }

  /** Attaches this file to a module, unless it is attached already. */
  public void attachTo(MavenProject module, Components components) {
    if (!attached(module).contains(this)) {
      components
          .get(MavenProjectHelper.class)
          .attachArtifact(
              module, extension, classifier.isEmpty() ? null : classifier, file.toFile());
    }
  }

  public String name() {
    return artifact
        + "-"
        + version
        + (classifier.isEmpty() ? "" : "-" + classifier)
        + "."
        + extension;
  }

  public String path() {
    return String.join("/", group.replace('.', '/'), artifact, version, name());
  }

  public String coordinates() {
    return String.join(
        ":", group, artifact, extension + (classifier.isEmpty() ? "" : ":" + classifier), version);
  }

  /** Tells whether this is a signature or a checksum of another file. */
  public boolean accompanies(Deployable other) {
    return name().startsWith(other.name() + ".")
        && isDerived(name().substring(other.name().length()));
  }

  public boolean signs(Deployable other) {
    return name().matches(Pattern.quote(other.name()) + "\\.(" + SIGNATURE + ")");
  }
}
