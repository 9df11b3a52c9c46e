package dev.wordprint.maven;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.lists.Choice;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.ManifestMaker;
import dev.wordprint.manifest.Source;
import dev.wordprint.unixfs.Importer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Writes a manifest, and tells the build about it. */
final class Publication {
  private final ManifestMojo settings;
  private final Workspace workspace;
  private final @Nullable String classifier;
  private final Log log;

  Publication(ManifestMojo settings, Workspace workspace, @Nullable String classifier) {
    this.settings = settings;
    this.workspace = workspace;
    this.classifier = classifier;
    this.log = settings.getLog();
  }

  /** Lists the modules' artifacts, unless files or CIDs are given. */
  void publish(List<MavenProject> modules) throws IOException {
    Set<Format> formats = new TreeSet<>(List.of(Format.WORDS));
    given(settings.formats).forEach(name -> formats.add(Format.named(name)));
    ManifestMaker maker =
        new ManifestMaker(
            Choice.codec(settings.scheme, settings.wordlist, workspace.base()),
            new Importer(Profile.named(settings.profile), settings.hidden, settings.threads, null));
    Path output =
        settings.output == null
            ? workspace.manifest(classifier)
            : workspace.resolve(settings.output);
    List<Cid> cids = given(settings.cids).stream().map(Cid::parse).toList();
    List<Source> sources = sources(modules, !cids.isEmpty(), output);
    Manifest manifest = maker.make(sources, cids, output);

    Map<Path, byte[]> contents = new LinkedHashMap<>();
    if (workspace.hasProject()) {
      Locations locations = new Locations(workspace, output);
      contents.put(locations.file(), locations.render(sources, settings.wordlist));
    }
    formats.forEach(format -> contents.put(beside(output, format), format.render(manifest)));
    WholeFiles.write(contents);

    String releasePhrase = manifest.releasePhrase();
    report(manifest, output, releasePhrase);
    if (workspace.hasProject()) {
      setProperties(manifest, releasePhrase, modules);
    }
    if (workspace.hasProject() && settings.attach) {
      for (Format format : formats) {
        settings.projectHelper.attachArtifact(
            workspace.project(),
            "words" + format.suffix(),
            classifier,
            beside(output, format).toFile());
      }
    }
  }

  private List<Source> sources(List<MavenProject> modules, boolean hasCids, Path output)
      throws IOException {
    List<Source> sources = new ArrayList<>();
    List<Path> origins =
        List.of(requireNonNull(output.toAbsolutePath().getParent()), workspace.base());
    for (String file : given(settings.files)) {
      sources.add(Source.under(origins, workspace.resolve(file)));
    }
    if (sources.isEmpty() && !hasCids) {
      if (!workspace.hasProject()) {
        throw new IllegalArgumentException(
            "there is no project here; name what to list with -Dwords.files=... or"
                + " -Dwords.cids=...");
      }
      Classifiers filter =
          new Classifiers(given(settings.includeClassifiers), given(settings.excludeClassifiers));
      sources.addAll(new Artifacts(workspace, filter, log).of(modules));
    }
    for (FileSet set : settings.fileSets) {
      sources.addAll(set.scan(workspace, output));
    }
    return sources;
  }

  private void report(Manifest manifest, Path output, String releasePhrase) {
    for (Entry entry : manifest.entries()) {
      log.info(entry.shownName());
      if (entry.kind() != Entry.Kind.NAME) {
        log.info("  " + entry.cid());
      }
      manifest.wrappedWords(entry.cid()).lines().forEach(line -> log.info("  " + line));
    }
    log.info("Wrote " + workspace.shown(output));
    log.info("Release phrase: " + releasePhrase);
  }

  private void setProperties(Manifest manifest, String releasePhrase, List<MavenProject> modules) {
    Properties values = workspace.project().getProperties();
    values.setProperty("words.releasePhrase", releasePhrase);
    String main =
        Artifacts.coordinates(
            workspace.project(),
            workspace.project().getArtifact().getArtifactHandler().getExtension(),
            "");
    for (Entry entry : manifest.entries()) {
      if (entry.artifact().equals(main)) {
        values.setProperty("words.mainCid", entry.cid().toString());
        values.setProperty("words.mainWords", manifest.codec().encode(entry.cid().toBytes()));
      }
    }

    // After an aggregate, the later plugins run in whichever module came last.
    modules.forEach(
        module -> module.getProperties().setProperty("words.releasePhrase", releasePhrase));
  }

  private static Path beside(Path output, Format format) {
    return output.resolveSibling(output.getFileName() + format.suffix());
  }

  /** Maven turns an empty element, or a trailing comma, into null or an empty string. */
  static List<String> given(List<String> values) {
    return values.stream()
        .filter(value -> value != null && !value.isBlank())
        .map(String::strip)
        .toList();
  }
}
