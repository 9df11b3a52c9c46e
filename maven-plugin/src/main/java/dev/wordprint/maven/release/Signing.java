package dev.wordprint.maven.release;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Gives a manifest the signatures that the files which it lists have, by the same plugins. */
record Signing(BuildManifest manifest, Reactor reactor, Goals goals, Log log) {
  /** Signs the manifest, if the rest is signed and it is not. */
  void catchUp() throws IOException {
    if (isSigned()) {
      return;
    }
    for (MavenProject module : candidates()) {
      List<Step> signers = reactor.steps(module).that(KnownGoal.Role.SIGNS);
      if (signedFiles(module) > 0 && !signers.isEmpty()) {
        for (Step signer : signers) {
          sign(module, signer);
        }
        return;
      }
    }
  }

  /** Fails if the manifest would be the one unsigned file, or would go with a stale signature. */
  void require() {
    String remedy =
        "; bind words:encode after the plugins that make artifacts and before the one that signs,"
            + " or sign with maven-gpg-plugin";
    for (Deployable companion : manifest.companions()) {
      if (!Files.exists(companion.file())) {
        throw new BadInputException(
            Printable.escape(companion.name())
                + " was made before the manifest had its last contents"
                + remedy);
      }
    }
    for (MavenProject module : isSigned() ? List.<MavenProject>of() : candidates()) {
      String problem =
          manifest.name()
              + " has no signature, though files of "
              + module.getArtifactId()
              + " have one"
              + remedy;
      if (signedFiles(module) == Artifacts.present(module).size()) {
        throw new BadInputException(problem);
      }
      if (signedFiles(module) > 0) {
        log.warn(problem);
        return;
      }
    }
  }

  /** Returns the modules whose way of signing the manifest can follow, the carrier first. */
  private List<MavenProject> candidates() {
    return Stream.concat(Stream.of(manifest.place.carrier()), manifest.modules().stream())
        .distinct()
        .toList();
  }

  private boolean isSigned() {
    List<Deployable> companions = manifest.companions();
    return manifest.files().stream()
        .allMatch(
            file ->
                companions.stream()
                    .anyMatch(other -> other.signs(file) && Files.exists(other.file())));
  }

  private static long signedFiles(MavenProject module) {
    List<Deployable> attached = Deployable.attached(module);
    return Artifacts.present(module).stream()
        .filter(file -> attached.stream().anyMatch(other -> other.signs(file)))
        .count();
  }

  /**
   * A signing goal signs all that a project has. So it runs, with the module's configuration, in a
   * stand-in that has only copies of the manifest's files.
   */
  private void sign(MavenProject module, Step signer) throws IOException {
    Path scratch = manifest.place.home().notes().resolve("signing");
    Files.createDirectories(scratch);
    MavenProject standIn = standIn(module, scratch);
    Map<Deployable, Deployable> originals = new LinkedHashMap<>();
    for (Deployable file : manifest.files()) {
      Path copy = scratch.resolve(file.name());
      Files.copy(file.file(), copy, StandardCopyOption.REPLACE_EXISTING);
      Deployable attached = Deployable.of(module, file.extension(), file.classifier(), copy);
      manifest.attach(standIn, attached);
      originals.put(attached, file);
    }
    log.info("Signing " + manifest.name() + " with " + Printable.escape(signer.name()));
    goals.runAside(standIn, signer.task());
    for (Deployable made : Deployable.attached(standIn)) {
      for (Map.Entry<Deployable, Deployable> copy : originals.entrySet()) {
        if (made.signs(copy.getKey())) {
          Deployable file = copy.getValue();
          String suffix = made.extension().substring(file.extension().length());
          Path beside = file.file().resolveSibling(file.file().getFileName() + suffix);
          WholeFiles.write(beside, Files.readAllBytes(made.file()));
          manifest.attach(
              manifest.place.carrier(),
              Deployable.of(manifest.place.carrier(), made.extension(), file.classifier(), beside));
        }
      }
    }
  }

  private static MavenProject standIn(MavenProject module, Path directory) {
    MavenProject standIn = new MavenProject(module.getModel().clone());
    standIn.setFile(module.getFile());
    standIn.setParent(module.getParent());
    standIn.setPackaging("pom");
    standIn.getBuild().setDirectory(directory.toString());
    standIn.setArtifact(
        new DefaultArtifact(
            module.getGroupId(),
            module.getArtifactId(),
            module.getVersion(),
            null,
            "pom",
            null,
            new DefaultArtifactHandler("pom")));
    standIn.setPluginArtifactRepositories(module.getPluginArtifactRepositories());
    standIn.setRemoteArtifactRepositories(module.getRemoteArtifactRepositories());
    standIn.setClassRealm(module.getClassRealm());
    standIn.setExtensionDependencyFilter(module.getExtensionDependencyFilter());
    return standIn;
  }
}
