package dev.wordprint.maven.release;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.project.MavenProject;

/**
 * What a project gets besides its manifest: copies of its POMs, and properties for later plugins.
 */
record ProjectResults(Reactor reactor, Workspace home) {
  /** The POM is not in the build directory, so what is copied from there would not verify. */
  Map<Path, byte[]> pomCopies(List<Source> sources) throws IOException {
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    MavenProject module = home.project();
    for (String classifier : List.of("", "build")) {
      String name = module.getBuild().getFinalName() + (classifier.isEmpty() ? "" : "-build");
      Path copy = Workspace.absolute(home.target().resolve(name + ".pom"));
      String coordinates = Deployable.of(module, "pom", classifier, copy).coordinates();
      if (sources.stream().noneMatch(source -> Workspace.absolute(source.path()).equals(copy))) {
        for (Source source : sources) {
          if (source.artifact().equals(coordinates)) {
            copies.put(copy, Files.readAllBytes(source.path()));
          }
        }
      }
    }
    return copies;
  }

  void setProperties(Manifest made, boolean aggregate) {
    MavenProject project = home.project();
    String phrase = made.releasePhrase();
    Properties values = project.getProperties();
    values.setProperty("words.releasePhrase", phrase);
    String main =
        Deployable.of(project, Artifacts.mainExtension(project), "", home.target()).coordinates();
    for (Entry entry : made.entries()) {
      if (entry.artifact().orElse("").equals(main)) {
        values.setProperty("words.mainCid", entry.cid().toString());
        values.setProperty("words.mainWords", made.codec().encode(entry.cid().toBytes()));
      }
    }
    // After an aggregate, the later plugins run in whichever module came last.
    if (aggregate) {
      for (MavenProject module : reactor.modules()) {
        module.getProperties().setProperty("words.releasePhrase", phrase);
      }
    }
  }
}
