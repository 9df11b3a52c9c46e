package dev.wordprint.maven.reactor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Finds the reactors that a folder belongs to. Maven knows only those that are its parents. */
public final class Aggregators {
  private Aggregators() {}

  /** Returns the folders above a module's whose POMs have it as a module, nearest first. */
  public static List<Path> above(Path module) {
    List<Path> members = new ArrayList<>(List.of(Workspace.absolute(module)));
    for (Path folder = members.get(0).getParent(); folder != null; folder = folder.getParent()) {
      if (modulesOf(folder).stream().anyMatch(members::contains)) {
        members.add(folder);
      }
    }
    return members.subList(1, members.size());
  }

  /** Returns the folders of some modules, which a POM may also name by their POMs. */
  public static List<Path> folders(Path aggregator, Stream<String> modules) {
    return modules
        .map(name -> aggregator.resolve(name.strip()).normalize())
        .map(path -> Files.isRegularFile(path) ? path.resolveSibling("") : path)
        .toList();
  }

  private static List<Path> modulesOf(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve("pom.xml"))) {
      Model pom = new MavenXpp3Reader().read(in, false);
      return folders(
          folder,
          Stream.concat(Stream.of(pom), pom.getProfiles().stream())
              .flatMap(part -> part.getModules().stream()));
    } catch (IOException | XmlPullParserException | IllegalArgumentException noAggregator) {
      return List.of();
    }
  }
}
