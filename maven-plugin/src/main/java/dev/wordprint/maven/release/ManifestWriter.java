package dev.wordprint.maven.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Hashes the files of a manifest, and writes it in each of its formats. */
final class ManifestWriter {
  private static final String CAR = ".car";

  private final ManifestRequest settings;
  private final Reactor reactor;
  private final Workspace home;
  private final Path output;
  private final Set<Format> formats = new TreeSet<>(List.of(Format.WORDS));
  private final boolean withCar;

  /** Takes the project whose build directory gets the note on the manifest as its home. */
  ManifestWriter(ManifestRequest settings, Reactor reactor, Workspace home, Path output) {
    this.settings = settings;
    this.reactor = reactor;
    this.home = home;
    this.output = output;
    List<String> names = new ArrayList<>(settings.formats());
    withCar = names.removeIf("car"::equalsIgnoreCase);
    names.forEach(name -> formats.add(format(name)));
  }

  /** Returns the manifest and those of its other formats that are deployed, as artifacts. */
  List<Deployable> artifacts(MavenProject carrier, String classifier) {
    return Stream.concat(
            formats.stream().map(Format::suffix),
            Stream.of(CAR).filter(car -> withCar && settings.attachCar()))
        .map(suffix -> Deployable.of(carrier, "words" + suffix, classifier, beside(suffix)))
        .toList();
  }

  Path phraseFile() {
    return beside(".phrase");
  }

  Manifest make(List<Source> sources, List<Cid> cids) throws IOException {
    Manifest.Builder builder =
        Manifest.builder()
            .codec(home.codec(settings.scheme(), settings.wordlist()))
            .profile(Profile.named(settings.profile()))
            .threads(settings.threads());
    if (settings.hidden() != null) {
      builder.hiddenEntries(settings.hidden());
    }
    List<Path> inputs = new ArrayList<>();
    if (settings.wordlist() != null) {
      inputs.add(home.resolve(settings.wordlist()));
    }
    if (home.hasProject()) {
      reactor.modules().forEach(module -> inputs.add(module.getFile().toPath()));
    }
    builder.output(phraseFile(), inputs.toArray(Path[]::new));
    formats.forEach(format -> builder.output(beside(format.suffix())));
    cids.forEach(builder::add);
    for (Source source : sources) {
      if (settings.recursive() && Files.isDirectory(source.path())) {
        builder.addEachFile(source.path(), Extras.origins(output, home));
      } else {
        builder.addArtifact(source.name(), source.artifact(), source.path());
      }
    }
    return builder.build();
  }

  /** Writes all files or none, so that a failure leaves the previous manifest as it was. */
  void write(Manifest made, List<Source> sources, Scope scope) throws IOException {
    List<Source> files = settings.recursive() ? spread(sources, made) : sources;
    Map<Path, WholeFiles.Payload> contents = new LinkedHashMap<>();
    if (home.hasProject()) {
      ManifestNote note = new ManifestNote(home, output);
      contents.put(
          note.file(), WholeFiles.Payload.of(note.render(scope, files, settings.wordlist())));
      new ProjectResults(reactor, home)
          .pomCopies(scope == Scope.MODULE ? sources : List.of())
          .forEach((copy, pom) -> contents.put(copy, WholeFiles.Payload.of(pom)));
    }
    formats.forEach(
        format -> contents.put(beside(format.suffix()), out -> made.write(out, format)));
    contents.put(
        phraseFile(), WholeFiles.Payload.of((made.releasePhrase() + "\n").getBytes(UTF_8)));
    if (withCar) {
      Map<String, Path> places = new HashMap<>();
      files.forEach(source -> places.put(source.name(), source.path()));
      Verifier.of(made)
          .withPlaces(places)
          .withThreads(settings.threads())
          .writeCar(home.base(), beside(CAR));
    }
    WholeFiles.write(contents);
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
                        + " is not a format; choose words, json, markdown, sha256sum or car"));
  }

  private Path beside(String suffix) {
    return output.resolveSibling(output.getFileName() + suffix);
  }
}
