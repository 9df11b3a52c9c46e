package dev.wordprint.maven;

import static java.util.Objects.requireNonNullElse;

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
final class Manifests {
  private final Reactor reactor;
  private final Goals goals;
  private final Log log;
  private final Map<Path, Publication> written = new LinkedHashMap<>();
  private final Changes changes = new Changes();

  /** For each manifest that may be stale, what happened to its files since it was written. */
  private final Map<Publication, List<String>> stale = new HashMap<>();

  /** Those that a bound goal made stale. What a goal on the command line does is left to show. */
  private final Set<Publication> outdated = new HashSet<>();

  private final Set<Publication> uploaded = new HashSet<>();

  /** The modules whose files have been taken, each with what happened to them since. */
  private final Map<MavenProject, List<String>> gone = new HashMap<>();

  Manifests(Reactor reactor, Goals goals, Log log) {
    this.reactor = reactor;
    this.goals = goals;
    this.log = log;
  }

  List<Publication> all() {
    return List.copyOf(written.values());
  }

  void write(Publication publication, Patterns patterns, boolean withEntries) throws IOException {
    Publication earlier = written.remove(publication.place.output());
    if (earlier != null) {
      publication.succeed(earlier);
      if (uploaded.contains(earlier) && publication.isCurrent()) {
        uploaded.add(publication);
      }
    }
    publication.modules().forEach(module -> noteChanges(module, "A plugin", true));
    publication.write(patterns);
    publication.report(withEntries);
    written.put(publication.place.output(), publication);
    if (publication.scope == Scope.RELEASE) {
      for (Locations note : Locations.all(publication.place.home())) {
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
    for (Publication publication : written.values()) {
      if (publication.modules().contains(module)) {
        stale.computeIfAbsent(publication, key -> new ArrayList<>()).add(event);
        if (isBound) {
          outdated.add(publication);
        }
      }
    }
  }

  boolean lists(MavenProject module) {
    return written.values().stream().anyMatch(manifest -> manifest.modules().contains(module));
  }

  /** Writes a manifest again if a goal was seen to change its files, and signs it if need be. */
  void finish(Publication publication) throws IOException {
    if (outdated.contains(publication)) {
      refresh(publication);
    }
    if (publication.isAttached() && !uploaded.contains(publication)) {
      new Signing(publication, reactor, goals, log).catchUp();
    }
  }

  /** Fails if files that an uploaded manifest lists were changed before their own upload. */
  void recheck(Publication publication) throws IOException {
    if (stale.containsKey(publication)) {
      refresh(publication);
    }
  }

  /** Hashes the files once more, since the manifest is about to leave. */
  void seal(Publication publication) throws IOException {
    for (MavenProject module : publication.modules()) {
      List<String> since = gone.getOrDefault(module, List.of());
      if (!since.isEmpty()) {
        throw new BadInputException(
            String.join("; ", since)
                + " after "
                + module.getArtifactId()
                + " was deployed, so "
                + publication.name()
                + " cannot list what was. Run that goal in an earlier phase");
      }
    }
    refresh(publication);
    publication.attach();
    Signing signing = new Signing(publication, reactor, goals, log);
    signing.catchUp();
    signing.require();
    uploaded.add(publication);
  }

  boolean isUploaded(Publication publication) {
    return uploaded.contains(publication);
  }

  private void refresh(Publication publication) throws IOException {
    List<String> events = requireNonNullElse(stale.remove(publication), List.of());
    outdated.remove(publication);
    if (publication.isCurrent()) {
      return;
    }
    String cause = events.isEmpty() ? "Its files changed" : String.join("; ", events);
    if (uploaded.contains(publication)) {
      throw new BadInputException(
          publication.name()
              + " is deployed and no longer right: "
              + cause
              + ". Run that goal in an earlier phase, or "
              + Coordinator.REMEDY);
    }
    log.warn(
        cause
            + " after "
            + publication.name()
            + " was written, so it is written again and has another phrase. If a plugin reads"
            + " ${words.releasePhrase}, bind this goal later");
    Patterns lenient = new Patterns();
    lenient.excuseFiles();
    publication.write(lenient);
    publication.report(true);
  }
}
