package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Difference;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A manifest of a build's files, each named by its path in a repository. */
public record DependencyList(Manifest manifest) {
  static final String USUAL_NAME = "dependencies.words";

  /** The header's value in a list of all that a project's builds run. */
  static final String WHOLE = "reactor build";

  private static final Pattern KNOWN_HEADER =
      Pattern.compile("(reactor|module) (build|test|compile|runtime|provided|system)( merged)?");

  /** The header's line or an entry, in text that is too damaged to be read. */
  private static final Pattern TRACE =
      Pattern.compile("(?m)^(dependencies: |file: (\\S+/){3}\\S+\\Rartifact: )");

  /**
   * Why a build need not use an entry. Each is a prefix of the entry's name.
   *
   * @param variant only some builds use the file, such as those of one platform or profile
   * @param recorded no POM names the file, but a build was seen to resolve it
   */
  record Marks(boolean variant, boolean recorded) {
    static Optional<Marks> of(Entry entry) {
      Optional<String> path = entry.artifact().flatMap(Deployable::pathOf);
      return Stream.of(false, true)
          .flatMap(variant -> Stream.of(new Marks(variant, false), new Marks(variant, true)))
          .filter(marks -> path.isPresent() && entry.name().equals(marks.prefix() + path.get()))
          .findFirst();
    }

    String prefix() {
      return (variant ? "variant/" : "") + (recorded ? "recorded/" : "");
    }
  }

  /** Takes a list of any version, or throws with what is wrong. */
  static DependencyList of(Manifest manifest) {
    if (!hasOnlyArtifacts(manifest)) {
      throw new BadInputException("its entries are not those of a dependency list");
    }
    Optional<String> header = manifest.dependencies();
    if (header.isPresent() && !KNOWN_HEADER.matcher(header.get()).matches()) {
      throw new BadInputException(
          "it covers %s, which only a newer Wordprint knows"
              .formatted(Printable.quote(header.get())));
    }
    // The words of an entry must spell its CID.
    for (Difference damage : manifest.compare(manifest)) {
      throw new BadInputException(damage.toString());
    }
    return new DependencyList(manifest);
  }

  /** Tells whether a file is a dependency list, or what is left of one. */
  public static boolean isIn(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      Manifest manifest = Manifest.read(file);
      return manifest.dependencies().isPresent() || hasOnlyArtifacts(manifest);
    } catch (BadInputException damaged) {
      try (InputStream in = Files.newInputStream(file)) {
        return TRACE.matcher(new String(in.readNBytes(4096), UTF_8)).find();
      }
    }
  }

  private static boolean hasOnlyArtifacts(Manifest manifest) {
    return manifest.entries().stream().allMatch(entry -> Marks.of(entry).isPresent());
  }

  /** Tells whether it has the plugins and POMs too, and those of every module. */
  boolean coversProject(boolean hasModules) {
    String header = manifest.dependencies().orElse("");
    return header.startsWith(WHOLE) || (!hasModules && header.startsWith("module build"));
  }

  /** Tells whether it is of several builds, as version 2 says without marking their entries. */
  boolean isMerged() {
    return manifest.dependencies().orElse("").endsWith(" merged");
  }

  /** Returns the entries by their coordinates. */
  SortedMap<String, Entry> entries() {
    SortedMap<String, Entry> entries = new TreeMap<>();
    manifest.entries().forEach(entry -> entries.put(entry.artifact().orElseThrow(), entry));
    return entries;
  }

  /** Returns the coordinates of the entries that have some marks. */
  Set<String> marked(Predicate<Marks> wanted) {
    SortedMap<String, Entry> entries = entries();
    entries.values().removeIf(entry -> !wanted.test(Marks.of(entry).orElseThrow()));
    return entries.keySet();
  }
}
