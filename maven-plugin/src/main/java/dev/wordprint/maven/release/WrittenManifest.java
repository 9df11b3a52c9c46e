package dev.wordprint.maven.release;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * A manifest on disk.
 *
 * @param hashes by coordinates, the hash of each artifact that it lists
 * @param hash that of its own file
 * @param files the manifest and its other formats as artifacts, itself first
 * @param hadPhrase whether it replaces a manifest that had its phrase file
 */
record WrittenManifest(
    ManifestPlan plan,
    Manifest manifest,
    List<Source> sources,
    Map<String, String> hashes,
    String hash,
    List<Deployable> files,
    boolean hadPhrase) {

  /** Writes a manifest that was made of some files. */
  static WrittenManifest write(ManifestPlan plan, Manifest made, List<Source> sources)
      throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    made.entries()
        .forEach(
            entry -> entry.artifact().ifPresent(key -> hashes.put(key, entry.cid().toString())));
    for (Source source :
        made.profile().equals(Fingerprints.PROFILE) ? List.<Source>of() : sources) {
      if (!source.artifact().isEmpty()) {
        hashes.put(source.artifact(), Fingerprints.of(source.path()));
      }
    }
    ManifestWriter writer = plan.writer();
    boolean hadPhrase = Files.exists(writer.phraseFile());
    writer.write(made, sources, plan.scope());
    if (plan.scope() == Scope.MODULE || plan.scope() == Scope.RELEASE) {
      new ProjectResults(plan.contents().reactor(), plan.home())
          .setProperties(made, plan.isAggregate());
    }
    return new WrittenManifest(
        plan, made, sources, hashes, Fingerprints.of(plan.output()), plan.files(), hadPhrase);
  }

  Deployable artifact() {
    return files.get(0);
  }

  boolean isAttached() {
    return Deployable.attached(plan.carrier()).contains(artifact());
  }

  /** Returns the names of a module's artifacts that are not as the manifest lists them. */
  List<String> differencesIn(MavenProject module) throws IOException {
    List<String> names = new ArrayList<>();
    for (Deployable file : plan.contents().artifacts(List.of(module))) {
      if (!Fingerprints.of(file.file()).equals(hashes.get(file.coordinates()))) {
        names.add(file.name());
      }
    }
    return names;
  }

  /** Logs one line for each entry. Those of the files that a user has asked about are results. */
  void logEntries(Log log) {
    Invocation goal = plan.settings().goal();
    for (Entry entry : manifest.entries()) {
      String line = entry + "  " + manifest.codec().encode(entry.cid().toBytes());
      if (entry.artifact().isEmpty() && goal.isOnCommandLine() && !goal.isExtension()) {
        QuietLog.result(log, line);
      } else {
        log.info(line);
      }
    }
  }
}
