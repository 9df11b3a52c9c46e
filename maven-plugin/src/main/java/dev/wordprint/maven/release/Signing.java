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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Gives a manifest the signatures that the files which it lists have, by the same plugins. */
final class Signing {
  private static final String REMEDY =
      "; bind words:encode after the plugins that make artifacts and before the one that signs,"
          + " or sign with maven-gpg-plugin";

  private final Reactor reactor;
  private final Goals goals;
  private final Log log;

  /** The signatures that were made here. They are attached only if their manifest is. */
  private final Set<Deployable> made = new LinkedHashSet<>();

  Signing(Reactor reactor, Goals goals, Log log) {
    this.reactor = reactor;
    this.goals = goals;
    this.log = log;
  }

  /** Returns the signatures and checksums of a manifest's files. */
  List<Deployable> companions(WrittenManifest manifest) {
    MavenProject carrier = manifest.plan().carrier();
    return Stream.concat(made.stream(), Deployable.attached(carrier).stream())
        .filter(
            other ->
                other.belongsTo(carrier) && manifest.files().stream().anyMatch(other::accompanies))
        .distinct()
        .toList();
  }

  /** Deletes those of a manifest that has been replaced. */
  void discard(WrittenManifest manifest) throws IOException {
    for (Deployable stale :
        manifest.plan().isDeployed() ? companions(manifest) : List.<Deployable>of()) {
      Files.deleteIfExists(stale.file());
    }
  }

  /** Signs a manifest, if the rest is signed and it is not. */
  void catchUp(WrittenManifest manifest) throws IOException {
    for (MavenProject module : candidates(manifest)) {
      List<Step> signers = reactor.steps(module).that(KnownGoal.Role.SIGNS);
      if (signedFiles(module) > 0 && !signers.isEmpty()) {
        for (Step signer : signers) {
          sign(manifest, module, signer);
        }
        return;
      }
    }
  }

  /** Fails if a manifest would be the one unsigned file, or would go with a stale signature. */
  void require(WrittenManifest manifest) {
    for (Deployable companion : companions(manifest)) {
      if (!Files.exists(companion.file())) {
        throw new BadInputException(
            Printable.escape(companion.name())
                + " was made before the manifest had its last contents"
                + REMEDY);
      }
    }
    for (MavenProject module : candidates(manifest)) {
      String problem =
          "%s has no signature, though files of %s have one%s"
              .formatted(manifest.plan().name(), module.getArtifactId(), REMEDY);
      if (signedFiles(module) == Artifacts.present(module).size()) {
        throw new BadInputException(problem);
      }
      if (signedFiles(module) > 0) {
        log.warn(problem);
        return;
      }
    }
  }

  /**
   * Returns the modules whose way of signing an unsigned manifest can follow, the carrier first.
   */
  private List<MavenProject> candidates(WrittenManifest manifest) {
    List<Deployable> companions = companions(manifest);
    boolean isSigned =
        manifest.files().stream()
            .allMatch(
                file ->
                    companions.stream()
                        .anyMatch(other -> other.signs(file) && Files.exists(other.file())));
    return isSigned
        ? List.of()
        : Stream.concat(Stream.of(manifest.plan().carrier()), manifest.plan().modules().stream())
            .distinct()
            .toList();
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
  private void sign(WrittenManifest manifest, MavenProject module, Step signer) throws IOException {
    Path scratch = manifest.plan().home().notes().resolve("signing");
    Files.createDirectories(scratch);
    MavenProject standIn = standIn(module, scratch);
    Map<Deployable, Deployable> originals = new LinkedHashMap<>();
    for (Deployable file : manifest.files()) {
      Path copy = scratch.resolve(file.name());
      Files.copy(file.file(), copy, StandardCopyOption.REPLACE_EXISTING);
      Deployable attached = Deployable.of(module, file.extension(), file.classifier(), copy);
      attached.attachTo(standIn, goals.components());
      originals.put(attached, file);
    }
    log.info("Signing " + manifest.plan().name() + " with " + Printable.escape(signer.name()));
    goals.runAside(standIn, signer.task());
    for (Deployable signature : Deployable.attached(standIn)) {
      for (Map.Entry<Deployable, Deployable> copy : originals.entrySet()) {
        if (signature.signs(copy.getKey())) {
          Deployable file = copy.getValue();
          String suffix = signature.extension().substring(file.extension().length());
          Path beside = file.file().resolveSibling(file.file().getFileName() + suffix);
          WholeFiles.write(beside, Files.readAllBytes(signature.file()));
          made.add(
              Deployable.of(
                  manifest.plan().carrier(), signature.extension(), file.classifier(), beside));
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
