package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** The manifests that a build has written, kept true to their files until they are uploaded. */
final class WrittenManifests {
  private final Reactor reactor;
  private final Goals goals;
  private final Log log;
  private final Map<Path, BuildManifest> written = new LinkedHashMap<>();
  private final Changes changes = new Changes();

  /** For each manifest that may be stale, what happened to its files since it was written. */
  private final Map<BuildManifest, List<String>> stale = new HashMap<>();

  /** Those that a bound goal made stale. What a goal on the command line does is left to show. */
  private final Set<BuildManifest> outdated = new HashSet<>();

  private final Set<BuildManifest> uploaded = new HashSet<>();

  /** The modules whose files have been taken, each with what happened to them since. */
  private final Map<MavenProject, List<String>> gone = new HashMap<>();

  WrittenManifests(Reactor reactor, Goals goals, Log log) {
    this.reactor = reactor;
    this.goals = goals;
    this.log = log;
  }

  List<BuildManifest> all() {
    return List.copyOf(written.values());
  }

  void write(BuildManifest manifest, Patterns patterns, boolean withEntries) throws IOException {
    BuildManifest earlier = written.remove(manifest.place.output());
    if (earlier != null) {
      manifest.succeed(earlier);
      if (uploaded.contains(earlier) && manifest.isCurrent()) {
        uploaded.add(manifest);
      }
    }
    manifest.modules().forEach(module -> noteChanges(module, "A plugin", true));
    manifest.write(patterns);
    manifest.report(withEntries);
    written.put(manifest.place.output(), manifest);
    if (manifest.scope == Scope.RELEASE) {
      for (ManifestNote note : ManifestNote.all(manifest.place.home())) {
        if (note.scope() == Scope.PART) {
          Files.deleteIfExists(note.file());
        }
      }
    }
  }

  /** Looks at a module after a goal, if its files matter to a manifest. */
  void afterGoal(MavenProject module, MojoExecution execution) {
    if (lists(module) || gone.containsKey(module)) {
      noteChanges(module, Goals.name(execution), execution.getSource() != MojoExecution.Source.CLI);
    }
  }

  /** Notes that a module's files are taken as they are now. */
  void leaves(MavenProject module) {
    changes.in(module);
    gone.put(module, new ArrayList<>());
  }

  boolean hasGone(MavenProject module) {
    return gone.containsKey(module);
  }

  private void noteChanges(MavenProject module, String actor, boolean isBound) {
    List<String> found = changes.in(module);
    String event = actor + " " + Printable.escape(String.join(", ", found));
    if (found.isEmpty()) {
      return;
    }
    if (gone.containsKey(module)) {
      gone.get(module).add(event);
      return;
    }
    for (BuildManifest manifest : written.values()) {
      if (manifest.modules().contains(module)) {
        stale.computeIfAbsent(manifest, key -> new ArrayList<>()).add(event);
        if (isBound) {
          outdated.add(manifest);
        }
      }
    }
  }

  boolean lists(MavenProject module) {
    return written.values().stream().anyMatch(manifest -> manifest.modules().contains(module));
  }

  /** Writes a manifest again if a goal was seen to change its files, and signs it if need be. */
  void finish(BuildManifest manifest) throws IOException {
    if (outdated.contains(manifest)) {
      refresh(manifest);
    }
    if (manifest.isAttached() && !uploaded.contains(manifest)) {
      new Signing(manifest, reactor, goals, log).catchUp();
    }
  }

  /** Fails if files that an uploaded manifest lists were changed before their own upload. */
  void recheck(BuildManifest manifest) throws IOException {
    if (stale.containsKey(manifest)) {
      refresh(manifest);
    }
  }

  /** Hashes the files once more, and sees to the signature, since an upload is near. */
  void prepare(BuildManifest manifest) throws IOException {
    for (MavenProject module : manifest.modules()) {
      List<String> since = gone.getOrDefault(module, List.of());
      // One that has gone too is held against the files themselves.
      if (!since.isEmpty() && !uploaded.contains(manifest)) {
        throw new BadInputException(
            String.join("; ", since)
                + " after "
                + module.getArtifactId()
                + " was deployed, so "
                + manifest.name()
                + " cannot list what was. Run that goal in an earlier phase");
      }
    }
    refresh(manifest);
    if (!manifest.isAttached()) {
      return;
    }
    manifest.attach();
    Signing signing = new Signing(manifest, reactor, goals, log);
    signing.catchUp();
    signing.require();
  }

  /** Notes that a manifest is taken as it is now, and cannot be written again. */
  void leaves(BuildManifest manifest) {
    uploaded.add(manifest);
  }

  boolean isUploaded(BuildManifest manifest) {
    return uploaded.contains(manifest);
  }

  private void refresh(BuildManifest manifest) throws IOException {
    List<String> events = new ArrayList<>(requireNonNullElse(stale.remove(manifest), List.of()));
    manifest.modules().forEach(module -> events.addAll(gone.getOrDefault(module, List.of())));
    outdated.remove(manifest);
    if (manifest.isCurrent()) {
      return;
    }
    String cause = events.isEmpty() ? "Its files changed" : String.join("; ", events);
    if (uploaded.contains(manifest)) {
      throw new BadInputException(
          manifest.name()
              + " is deployed and no longer right: "
              + cause
              + ". Run that goal in an earlier phase"
              + (reactor.tasks().isExtended()
                  ? ", and upload each module in one task"
                  : ", or " + Announcement.REMEDY));
    }
    log.warn(
        cause
            + " after "
            + manifest.name()
            + " was written, so it is written again and has another phrase"
            + (reactor.tasks().isExtended()
                ? ""
                : ". If a plugin reads ${words.releasePhrase}, bind this goal later"));
    Patterns lenient = new Patterns();
    lenient.excuseFiles();
    manifest.write(lenient);
    manifest.report(true);
  }
}
