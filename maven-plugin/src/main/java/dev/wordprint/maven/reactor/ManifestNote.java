package dev.wordprint.maven.reactor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * A note in the build directory of where a manifest's files lie in the project. The manifest has
 * their deployed names, and a later build cannot work the paths out without packaging again.
 */
public final class ManifestNote {
  private static final String ENTRY = "entry.";
  private static final String ARTIFACT = "artifact.";

  private final Workspace workspace;
  private final Path manifest;
  private final Properties note = new Properties();

  public ManifestNote(Workspace workspace, Path manifest) {
    this.workspace = workspace;
    this.manifest = Workspace.absolute(manifest);
  }

  /** Returns the notes on the manifests that this version of the project has written. */
  public static List<ManifestNote> all(Workspace workspace) throws IOException {
    List<ManifestNote> all = new ArrayList<>();
    if (!workspace.hasProject() || !Files.isDirectory(workspace.notes())) {
      return all;
    }
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(workspace.notes(), "*.properties")) {
      for (Path file : files) {
        Properties note = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
          note.load(in);
        } catch (IllegalArgumentException e) {
          throw damaged(file);
        }
        if (workspace.project().getVersion().equals(note.getProperty("version"))) {
          ManifestNote locations =
              new ManifestNote(workspace, workspace.resolve(note.getProperty("manifest", "")));
          locations.note.putAll(note);
          // A note under an earlier release's name gives way to the one that replaced it.
          if (file.equals(locations.file()) || !Files.exists(locations.file())) {
            all.add(locations);
          }
        }
      }
    }
    all.sort(Comparator.comparing(ManifestNote::manifest));
    return all;
  }

  public Path manifest() {
    return manifest;
  }

  /** Returns the list that the manifest was written with, as the user named it. */
  public @Nullable String wordlist() {
    return note.getProperty("wordlist");
  }

  public Scope scope() {
    String unnoted = manifest.toString().endsWith("-all.words") ? "RELEASE" : "MODULE";
    String scope = note.getProperty("scope", unnoted);
    return Stream.of(Scope.values())
        .filter(known -> known.name().equals(scope))
        .findFirst()
        .orElseThrow(() -> damaged(workspace.notes()));
  }

  private static BadInputException damaged(Path notes) {
    return new BadInputException(
        Printable.escape(notes.toString()) + " is damaged; run `mvn clean`, and build again");
  }

  public boolean lists(MavenProject module) {
    return note.containsKey(
        ARTIFACT + Deployable.of(module, "pom", "", module.getFile().toPath()).coordinates());
  }

  /** Returns the file of this note. Each manifest has its own. */
  public Path file() throws IOException {
    UUID name = UUID.nameUUIDFromBytes(relative(manifest).getBytes(UTF_8));
    return workspace.notes().resolve(name + ".properties");
  }

  public byte[] render(Scope scope, List<Source> sources, @Nullable String wordlist)
      throws IOException {
    note.setProperty("version", workspace.project().getVersion());
    note.setProperty("scope", scope.name());
    note.setProperty("manifest", relative(manifest));
    if (wordlist != null) {
      note.setProperty("wordlist", wordlist);
    }
    for (Source source : sources) {
      note.setProperty(ENTRY + source.name(), relative(source.path()));
      note.setProperty(ARTIFACT + source.artifact(), "");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    note.store(out, null);
    return out.toByteArray();
  }

  /**
   * Returns, by entry name, where the files and directories were. One that is listed file by file
   * is no entry.
   */
  public Map<String, Path> places(Manifest listed) throws IOException {
    Map<String, Path> places = new HashMap<>();
    for (String key : note.stringPropertyNames()) {
      if (key.startsWith(ENTRY)) {
        places.put(
            key.substring(ENTRY.length()),
            GivenPaths.resolve(workspace.base(), note.getProperty(key)));
      }
    }
    Set<String> names = listed.entries().stream().map(Entry::name).collect(Collectors.toSet());
    places
        .entrySet()
        .removeIf(place -> !names.contains(place.getKey()) && Files.isDirectory(place.getValue()));
    return places;
  }

  private String relative(Path path) throws IOException {
    Path base = Workspace.absolute(workspace.base());
    Path absolute = Workspace.absolute(path);
    return absolute.startsWith(base) && !absolute.equals(base)
        ? EntryNames.of(absolute, base)
        : absolute.toString();
  }
}
