package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.files.ChannelStream;
import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Address;
import dev.wordprint.manifest.http.Coding;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.manifest.http.Server;
import dev.wordprint.manifest.http.Sink;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.place.DiskTree;
import dev.wordprint.manifest.place.Locator;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

  private final Run run;
  private final Map<String, List<String>> builds = new HashMap<>();
  private @Nullable String toRepository;

  private Mirror(String path, Run run) {
    this.run = run;
    this.path = List.of(path.split("/", -1));
  }

  /** Returns what messages call a file, given as a path from the manifest's folder. */
  abstract String nameOf(String relative) throws IOException;

  /** Brings all of a file that the sink still lacks. */
  abstract void download(String relative, Sink sink) throws IOException;

  /** Returns a small file's content, in a scratch file that the caller closes. */
  Partial read(String relative, long most) throws IOException {
    Partial file = run.destination.scratch();
    try {
      Download download = Download.upTo(most, file, run.budget.blocks);
      download(relative, download);
      download.decode(run.destination);
      return file;
    } catch (MismatchException tooLargeOrDamaged) {
      file.close();
      throw new BadInputException(
          String.valueOf(tooLargeOrDamaged.getMessage()), tooLargeOrDamaged);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  static void copy(Path file, Sink sink) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new Failure.Absent();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long from = Math.min(sink.size(), channel.size());
      sink.accept(new Sink.Offer(from, channel.size(), "", Coding.NONE));
      sink.copy(new ChannelStream(channel, from), channel.size());
    }
  }

  /** Returns why the manifest cannot be read, given what the parser says of a file that is none. */
  BadInputException noManifest(BadInputException fault) {
    return fault;
  }

  /** Returns where an entry may lie on this machine. */
  List<Path> local(Listing manifest, Entry entry) throws IOException {
    return List.of();
  }

  String manifestName() {
    return path.get(path.size() - 1);
  }

  static Mirror on(Server server, Run run) {
    Address manifest = server.address();
    return new Mirror(manifest.plainPath(), run) {
      @Override
      String nameOf(String relative) {
        return server.nameOf(address(relative));
      }

      @Override
      void download(String relative, Sink sink) throws IOException {
        server.download(address(relative), "*/*", sink);
      }

      /** The parser would quote the page, which may repeat the request with its secrets. */
      @Override
      BadInputException noManifest(BadInputException fault) {
        return new BadInputException(
            "what it gives is no manifest, but perhaps a login or an error page; check the"
                + " address");
      }

      private Address address(String relative) {
        return relative.equals(manifestName()) ? manifest : manifest.beside(relative);
      }
    };
  }

  static Mirror at(Path file, Run run) {
    Path absolute = FileNames.absolute(file);
    return new Mirror(absolute.toUri().getPath(), run) {
      private @Nullable Locator locator;

      @Override
      String nameOf(String relative) throws IOException {
        return Printable.escape(
            FileNames.resolve(file.resolveSibling(""), relative).normalize().toString());
      }

      @Override
      void download(String relative, Sink sink) throws IOException {
        copy(FileNames.resolve(absolute.resolveSibling(""), relative), sink);
      }

      @Override
      synchronized List<Path> local(Listing manifest, Entry entry) throws IOException {
        if (locator == null) {
          DiskTree tree = new DiskTree(absolute.resolveSibling(""), manifest.header().importer());
          locator = Locator.of(tree, manifest, RenamedFiles.among(tree, path -> true));
        }
        return locator.find(entry).candidates().stream()
            .map(found -> ((DiskFile) found.file()).path())
            .toList();
      }
    };
  }

  /** Returns the paths at which an entry may lie, the likeliest first. */
  synchronized Set<String> placesOf(Listing manifest, Entry entry) throws IOException {
    Set<String> places = new LinkedHashSet<>();
    Coordinates artifact = Coordinates.of(entry).orElse(null);
    if (artifact != null && !EntryNames.escapes(artifact.folder() + "/" + artifact.ending())) {
      toRepository = toRepository == null ? toRepository(manifest) : toRepository;
      String folder = toRepository.isEmpty() ? "" : toRepository + artifact.folder() + "/";
      if (artifact.isSnapshot() && !builds.containsKey(folder)) {
        builds.put(folder, builds(folder));
      }
      for (String name :
          artifact.deployedNames(
              artifact.isSnapshot() ? requireNonNull(builds.get(folder)) : List.of())) {
        places.add(folder + name);
      }
    }
    // A release page has no folders.
    places.addAll(List.of(entry.name(), EntryNames.lastPart(entry.name())));
    places.addAll(EntryNames.asAssets(EntryNames.lastPart(entry.name())));
    return places;
  }

  private String toRepository(Listing manifest) {
    return "../"
        .repeat(
            Coordinates.depthInRepository(path.subList(0, path.size() - 1), manifest.entries()));
  }

  /** The modules of one deployment share its time, but each counts its own builds. */
  private List<String> builds(String folder) throws IOException {
    Matcher own = BUILD.matcher(manifestName());
    if (!own.find()) {
      return List.of();
    }
    String metadata;
    try (Partial file = read(folder + "maven-metadata.xml", MAX_METADATA)) {
      metadata = new String(file.read(0).readAllBytes(), UTF_8);
    } catch (Failure.Absent | BadInputException none) {
      metadata = "";
    }
    Matcher latest = Pattern.compile("<buildNumber>(\\d{1,9})<").matcher(metadata);
    Matcher time = Pattern.compile("<timestamp>(\\d{8}\\.\\d{6})<").matcher(metadata);
    List<String> likely = new ArrayList<>(List.of(own.group(1) + "-" + own.group(2)));
    if (latest.find() && time.find()) {
      int last = Integer.parseInt(latest.group(1));
      for (int number = last; number > Math.max(0, last - 10); number--) {
        likely.add(own.group(1) + "-" + number);
      }
      likely.add(time.group(1) + "-" + last);
    }
    return likely;
  }
}
