package dev.wordprint.maven.reactor;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** The files that a module deploys, apart from signatures, checksums and manifests. */
public record Artifacts(
    Workspace workspace, Reactor reactor, ReleasedModules<MavenProject> release, Invocation goal) {
  /** Returns the files that the build has given the module so far, under Maven's own names. */
  public static List<Deployable> present(MavenProject module) {
    Map<String, Deployable> files = new LinkedHashMap<>();
    // Shade and flatten point the project at the POM that they made.
    Deployable pom = Deployable.of(module, "pom", "", module.getFile().toPath());
    files.put(pom.coordinates(), pom);
    File main = module.getArtifact().getFile();
    if (main != null && main.isFile() && !mainExtension(module).equals("pom")) {
      Deployable file = Deployable.of(module, mainExtension(module), "", main.toPath());
      files.put(file.coordinates(), file);
    }
    // Of two files with the same coordinates, the later upload stays.
    Deployable.attached(module).forEach(file -> files.put(file.coordinates(), file));
    return Deployable.withoutDerived(files.values());
  }

  public static String mainExtension(MavenProject module) {
    return module.getArtifact().getArtifactHandler().getExtension();
  }

  /** Returns the files under the coordinates that they will have in the repository. */
  public List<Deployable> deployed() throws IOException {
    MavenProject module = workspace.project();
    List<Deployable> present = present(module);
    boolean oneRequest = release.uploads(module).stream().limit(1).allMatch(Step::sendsOneRequest);
    boolean hasConsumer =
        goal.components().isMaven4() && present.stream().anyMatch(file -> isPom(file, "consumer"));
    if (hasConsumer && reactor.tasks().upload()) {
      requireOneKindOfPom(release.uploads(module), oneRequest);
    }
    List<Deployable> files = new ArrayList<>();
    for (Deployable file : present) {
      if (Files.isDirectory(file.file())) {
        throw new BadInputException(
            Printable.escape(file.name()) + " is not packaged yet; run `mvn package words:encode`");
      }
      // Maven 4 deploys its consumer POM as the POM, if it gets the two in one request.
      if (hasConsumer && isPom(file, "consumer")) {
        files.add(Deployable.of(module, "pom", oneRequest ? "" : "consumer", kept(file.file())));
      } else if (isPom(file, "")) {
        String classifier = hasConsumer && oneRequest ? "build" : "";
        files.add(
            Deployable.of(module, "pom", classifier, oneRequest ? ownPom(file) : file.file()));
      } else {
        files.add(file);
      }
    }
    if (files.stream().allMatch(file -> file.extension().equals("pom"))) {
      earlierPackage().ifPresent(files::add);
    }
    return files;
  }

  private static void requireOneKindOfPom(List<Step> steps, boolean oneRequest) {
    for (Step step : steps) {
      if (step.sendsOneRequest() != oneRequest) {
        throw new BadInputException(
            "on Maven 4, "
                + steps.get(0).name()
                + " and "
                + step.name()
                + " publish different files as the POM of "
                + step.artifactId()
                + ", and one manifest cannot list both. Switch one off, as with"
                + " -Dmaven.deploy.skip, or pass -Dmaven.consumer.pom=false");
      }
    }
  }

  /** From version 3, the deploy plugin prefers a file that was given to a {@code pom} module. */
  private Path ownPom(Deployable pom) {
    MavenProject module = workspace.project();
    File main = module.getArtifact().getFile();
    return mainExtension(module).equals("pom") && main != null && main.isFile()
        ? main.toPath()
        : pom.file();
  }

  /** Maven deletes its consumer POM after the build, so verify needs a copy. */
  private Path kept(Path consumer) throws IOException {
    Path copy = workspace.notes().resolve("consumer.pom");
    WholeFiles.write(copy, Files.readAllBytes(consumer));
    return copy;
  }

  /** Returns the main artifact of an earlier build, where this one was not asked to package. */
  private Optional<Deployable> earlierPackage() {
    MavenProject module = workspace.project();
    String extension = mainExtension(module);
    if (extension.equals("pom") || goal.followsPackage()) {
      return Optional.empty();
    }
    Path file = workspace.target().resolve(module.getBuild().getFinalName() + "." + extension);
    String shown = reactor.workspace(reactor.root()).shown(file);
    if (Files.isRegularFile(file)) {
      QuietLog.warn(
          goal.log(),
          "Using "
              + shown
              + " from an earlier build. Attached artifacts and a rewritten POM are listed only"
              + " if this build packages too");
      return Optional.of(Deployable.of(module, extension, "", file));
    }
    if (!release.isReleased(module)) {
      return Optional.empty();
    }
    throw new BadInputException(
        module.getArtifactId()
            + " is not packaged: there is no "
            + shown
            + "; run `mvn package words:encode`");
  }

  private static boolean isPom(Deployable file, String classifier) {
    return file.extension().equals("pom") && file.classifier().equals(classifier);
  }
}
