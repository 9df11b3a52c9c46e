package dev.wordprint.maven.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.reactor.Attachments;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** One manifest of a build. It can be written again, until it is uploaded. */
final class BuildManifest {
  /**
   * Where a manifest goes.
   *
   * @param home the project whose build directory has the note on it
   * @param carrier the project that it is attached to
   */
  record Place(Workspace home, Path output, MavenProject carrier, String classifier) {}

  final Scope scope;
  final Place place;
  private final ManifestRequest settings;
  private final Listing listing;
  private final Set<Format> formats = new TreeSet<>(List.of(Format.WORDS));
  private final boolean withCar;
  private @Nullable Manifest manifest;
  private ListedArtifacts listed = new ListedArtifacts(Map.of());
  private String phrase = "";

  BuildManifest(ManifestRequest settings, Scope scope, Listing listing, Place place) {
    this.settings = settings;
    this.scope = scope;
    this.listing = listing;
    this.place = place;
    List<String> names = new ArrayList<>(settings.formats());
    withCar = names.removeIf("car"::equalsIgnoreCase);
    names.forEach(name -> formats.add(format(name)));
  }

  Set<MavenProject> modules() {
    return listing.modules().keySet();
  }

  /** Tells whether the manifest is meant to be deployed. */
  boolean isAttached() {
    return settings.attach() && scope != Scope.PART && scope != Scope.GIVEN;
  }

  /** Tells whether this is a part that stands where a deployed manifest was asked for. */
  boolean withholdsRelease() {
    return settings.attach() && scope == Scope.PART;
  }

  /** Returns the manifest and its other formats, as artifacts of the carrier. */
  List<Deployable> files() {
    return Stream.concat(
            formats.stream().map(Format::suffix),
            Stream.of(".car").filter(car -> withCar && settings.attachCar()))
        .map(
            suffix ->
                Deployable.of(
                    place.carrier(), "words" + suffix, place.classifier(), beside(suffix)))
        .toList();
  }

  String name() {
    return Printable.escape(String.valueOf(place.output().getFileName()));
  }

  /** Tells whether the manifest says what the files hold now. */
  boolean isCurrent() throws IOException {
    return manifest != null
        && make(listing.sources(place.output(), new Patterns())).equals(manifest);
  }

  /** Tells whether the manifest lists a module's artifacts as they are now, and no others. */
  boolean isCurrent(MavenProject module, Roster<MavenProject> roster) throws IOException {
    Manifest.Builder now =
        Manifest.builder().profile(Profile.named(settings.profile())).threads(settings.threads());
    for (Source source : listing.artifacts(List.of(module), roster)) {
      now.addArtifact(source.name(), source.artifact(), source.path());
    }
    return listed.agreeOn(module, ListedArtifacts.of(now.build()));
  }

  /** Tells whether the manifest lists a file's coordinates, and the file is not seen to agree. */
  boolean contradicts(Deployable file) {
    Cid cid = listed.cids().get(file.coordinates());
    try {
      return cid != null
          && !cid.equals(UnixFs.of(requireNonNull(manifest).profile()).cid(file.file()));
    } catch (IOException unreadable) {
      return true;
    }
  }

  ListedArtifacts listed() {
    return listed;
  }

  boolean isAggregate() {
    return !place.classifier().isEmpty();
  }

  void tryClassifiers(Patterns patterns) {
    listing.modules().values().forEach(patterns::tryClassifiers);
  }

  void tryFileSets(Patterns patterns) throws IOException {
    listing.extraFiles(place.output(), patterns);
  }

  /** Hashes the files, and writes and attaches the manifest. */
  void write(Patterns patterns) throws IOException {
    Workspace home = place.home();
    List<Source> sources = listing.sources(place.output(), patterns);
    Optional<String> unmatched = patterns.unmatchedFiles();
    if (unmatched.isPresent()) {
      throw new BadInputException(unmatched.get());
    }
    Manifest made = make(sources);
    phrase = made.releasePhrase();

    Map<Path, WholeFiles.Payload> contents = new LinkedHashMap<>();
    if (home.hasProject()) {
      ManifestNote locations = new ManifestNote(home, place.output());
      contents.put(
          locations.file(),
          WholeFiles.Payload.of(
              locations.render(
                  scope,
                  settings.recursive() ? spread(sources, made) : sources,
                  settings.wordlist())));
      new ProjectResults(listing.reactor(), home)
          .pomCopies(scope == Scope.MODULE ? sources : List.of())
          .forEach((copy, pom) -> contents.put(copy, WholeFiles.Payload.of(pom)));
    }
    formats.forEach(
        format -> contents.put(beside(format.suffix()), out -> made.write(out, format)));
    contents.put(phraseFile(), WholeFiles.Payload.of((phrase + "\n").getBytes(UTF_8)));
    boolean replaces = manifest != null && !manifest.equals(made);
    if (withCar) {
      Map<String, Path> places = new HashMap<>();
      (settings.recursive() ? spread(sources, made) : sources)
          .forEach(source -> places.put(source.name(), source.path()));
      Verifier.of(made)
          .withPlaces(places)
          .withThreads(settings.threads())
          .writeCar(home.base(), beside(".car"));
    }
    WholeFiles.write(contents);
    manifest = made;
    listed = ListedArtifacts.of(made);
    if (replaces) {
      for (Deployable stale : companions()) {
        Files.deleteIfExists(stale.file());
      }
    }
    if (scope != Scope.PART && scope != Scope.GIVEN) {
      new ProjectResults(listing.reactor(), home).setProperties(made, isAggregate());
    }
    attach();
  }

  /** Takes the place of an earlier manifest at the same path, whose signatures may be attached. */
  void succeed(BuildManifest earlier) {
    manifest = earlier.manifest;
    listed = earlier.listed;
  }

  /** Attaches what is not attached yet, or no longer. */
  void attach() {
    if (isAttached()) {
      files().forEach(file -> attach(place.carrier(), file));
    }
  }

  void attach(MavenProject module, Deployable file) {
    Attachments.add(settings.goal().components(), module, file);
  }

  /** Returns the attached signatures and checksums of the manifest's files. */
  List<Deployable> companions() {
    return Deployable.attached(place.carrier()).stream()
        .filter(attached -> files().stream().anyMatch(attached::accompanies))
        .toList();
  }

  /** Returns all that is deployed for the manifest, itself first. */
  List<Deployable> attachments() {
    return Stream.concat(files().stream(), companions().stream()).distinct().toList();
  }

  void report(boolean withEntries) {
    Log log = settings.goal().log();
    Manifest written = requireNonNull(manifest);
    for (Entry entry : withEntries ? written.entries() : List.<Entry>of()) {
      log.info(entry.toString());
      if (entry.kind() != Entry.Kind.CID) {
        log.info("  " + entry.cid());
      }
      written
          .codec()
          .withSeparator(" ")
          .withWordsPerLine(9)
          .encode(entry.cid().toBytes())
          .lines()
          .forEach(line -> log.info("  " + line));
    }
    log.info(
        "Wrote " + listing.reactor().workspace(listing.reactor().root()).shown(place.output()));
  }

  String phrase() {
    return phrase;
  }

  Path phraseFile() {
    return beside(".phrase");
  }

  /** Returns the phrase, with what it stands for. */
  Announcement.Phrase announced() {
    Reactor reactor = listing.reactor();
    boolean whole =
        !place.home().hasProject()
            || scope == Scope.RELEASE
            || (scope == Scope.MODULE && reactor.isSingle());
    return new Announcement.Phrase(
        name(),
        scope,
        isAggregate(),
        whole && (!reactor.isBranch() || settings.declaresRelease(reactor)),
        phrase);
  }

  private Manifest make(List<Source> sources) throws IOException {
    Workspace home = place.home();
    Manifest.Builder builder =
        Manifest.builder()
            .codec(home.codec(settings.scheme(), settings.wordlist()))
            .profile(Profile.named(settings.profile()))
            .hiddenEntries(settings.hidden())
            .threads(settings.threads());
    List<Path> inputs = new ArrayList<>();
    if (settings.wordlist() != null) {
      inputs.add(home.resolve(settings.wordlist()));
    }
    if (home.hasProject()) {
      listing.reactor().modules().forEach(module -> inputs.add(module.getFile().toPath()));
    }
    builder.output(phraseFile(), inputs.toArray(Path[]::new));
    formats.forEach(format -> builder.output(beside(format.suffix())));
    listing.given().stream()
        .flatMap(goal -> goal.cids().stream())
        .distinct()
        .forEach(cid -> builder.add(Cid.parse(cid)));
    for (Source source : sources) {
      if (settings.recursive() && Files.isDirectory(source.path())) {
        builder.addEachFile(source.path(), Listing.origins(place.output(), home));
      } else {
        builder.addArtifact(source.name(), source.artifact(), source.path());
      }
    }
    return builder.build();
  }

  /** Returns the sources with each file of a directory, which the manifest has named after it. */
  private static List<Source> spread(List<Source> sources, Manifest made) throws IOException {
    List<Source> all = new ArrayList<>(sources);
    for (Source source : sources) {
      for (Entry entry : Files.isDirectory(source.path()) ? made.entries() : List.<Entry>of()) {
        if (entry.name().startsWith(source.name() + "/")) {
          String below = entry.name().substring(source.name().length() + 1);
          all.add(new Source(entry.name(), "", GivenPaths.resolve(source.path(), below)));
        }
      }
    }
    return all;
  }

  private static Format format(String name) {
    return Stream.of(Format.values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Printable.quote(name)
                        + " is not a format; choose words, json, markdown or car"));
  }

  private Path beside(String suffix) {
    return place.output().resolveSibling(place.output().getFileName() + suffix);
  }
}
