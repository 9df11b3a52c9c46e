package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A manifest on a web server or in a folder, with its files beside it or in the Maven repository
 * that holds it.
 */
abstract class Mirror {
  private static final Pattern BUILD = Pattern.compile("-(\\d{8}\\.\\d{6})-(\\d{1,9})[-.]");
  private static final int MAX_METADATA = 1 << 20;

  /** The parts of the manifest's path, ending in its own name. */
  private final List<String> path;

  private @Nullable String toRepository;

  private Mirror(String path) {
    this.path = List.of(path.split("/", -1));
  }

  /** Returns what messages call a file, given as a path from the manifest's folder. */
  abstract String nameOf(String relative) throws IOException;

  abstract <T> Optional<T> read(String relative, Http.Reader<T> reader) throws IOException;

  /** Returns where an entry may lie on this machine. */
  List<Path> local(Listing manifest, Item entry) throws IOException {
    return List.of();
  }

  String manifestName() {
    return path.get(path.size() - 1);
  }

  static Mirror on(URI manifest, Http http) {
    return new Mirror(manifest.getPath()) {
      @Override
      String nameOf(String relative) {
        return Http.shown(address(relative).toString());
      }

      @Override
      <T> Optional<T> read(String relative, Http.Reader<T> reader) throws IOException {
        return http.get(address(relative), "*/*", reader);
      }

      private URI address(String relative) {
        StringBuilder escaped = new StringBuilder("./");
        for (byte b : relative.getBytes(UTF_8)) {
          boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0);
          escaped.append(
              plain ? Character.toString(b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return relative.equals(manifestName()) ? manifest : manifest.resolve(escaped.toString());
      }
    };
  }

  static Mirror at(Path file) {
    Path absolute = FileNames.absolute(file);
    return new Mirror(absolute.toUri().getPath()) {
      private @Nullable Folder folder;

      @Override
      String nameOf(String relative) throws IOException {
        return Printable.escape(
            FileNames.resolve(file.resolveSibling(""), relative).normalize().toString());
      }

      @Override
      <T> Optional<T> read(String relative, Http.Reader<T> reader) throws IOException {
        Path found = FileNames.resolve(absolute.resolveSibling(""), relative);
        if (!Files.isRegularFile(found)) {
          return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(found)) {
          return Optional.of(reader.read(in));
        }
      }

      @Override
      List<Path> local(Listing manifest, Item entry) throws IOException {
        folder =
            folder == null
                ? new Folder(absolute.resolveSibling(""), manifest, Map.of(), false)
                : folder;
        return folder.find(entry).candidates().stream().map(Search.Candidate::file).toList();
      }
    };
  }

  /** Returns the paths at which an entry may lie, the likeliest first. */
  Set<String> placesOf(Listing manifest, Item entry) throws IOException {
    Set<String> places = new LinkedHashSet<>();
    Coordinates artifact = Coordinates.of(entry.artifact()).orElse(null);
    if (artifact != null && !EntryNames.escapes(artifact.folder() + "/" + artifact.ending())) {
      toRepository = toRepository == null ? toRepository(manifest) : toRepository;
      String folder = toRepository.isEmpty() ? "" : toRepository + artifact.folder() + "/";
      for (String name :
          artifact.deployedNames(artifact.isSnapshot() ? builds(folder) : List.of())) {
        places.add(folder + name);
      }
    }
    // A release page has no folders.
    places.addAll(List.of(entry.name(), EntryNames.lastPart(entry.name())));
    return places;
  }

  /** The manifest lies at GROUP/ARTIFACT/VERSION, and its entries tell how long the group is. */
  private String toRepository(Listing manifest) {
    String above = String.join("/", path.subList(0, Math.max(0, path.size() - 3)));
    return manifest.items().stream()
        .flatMap(entry -> Coordinates.of(entry.artifact()).stream())
        .map(artifact -> "/" + artifact.group().replace('.', '/'))
        .filter(above::endsWith)
        .max(Comparator.comparingInt(String::length))
        .map(group -> "../".repeat(group.split("/", -1).length + 1))
        .orElse("");
  }

  /** The modules of one deployment share its time, but each counts its own builds. */
  private List<String> builds(String folder) throws IOException {
    Matcher own = BUILD.matcher(manifestName());
    if (!own.find()) {
      return List.of();
    }
    String metadata =
        read(folder + "maven-metadata.xml", in -> new String(in.readNBytes(MAX_METADATA), UTF_8))
            .orElse("");
    Matcher latest = Pattern.compile("<buildNumber>(\\d{1,9})<").matcher(metadata);
    Matcher time = Pattern.compile("<timestamp>(\\d{8}\\.\\d{6})<").matcher(metadata);
    List<String> builds = new ArrayList<>(List.of(own.group(1) + "-" + own.group(2)));
    if (latest.find() && time.find()) {
      int last = Integer.parseInt(latest.group(1));
      for (int number = last; number > Math.max(0, last - 10); number--) {
        builds.add(own.group(1) + "-" + number);
      }
      builds.add(time.group(1) + "-" + last);
    }
    return builds;
  }
}
