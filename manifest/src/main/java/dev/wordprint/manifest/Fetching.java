package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.manifest.fetch.Attempts;
import dev.wordprint.manifest.fetch.Budget;
import dev.wordprint.manifest.fetch.CarSource;
import dev.wordprint.manifest.fetch.CheckedBlocks;
import dev.wordprint.manifest.fetch.Destination;
import dev.wordprint.manifest.fetch.Multihashes;
import dev.wordprint.manifest.fetch.Unpacker;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One fetch: finds out what a CID stands for, and brings each part from the first source that has
 * it right.
 */
record Fetching(
    Origins origins,
    CheckedBlocks blocks,
    Destination destination,
    Budget budget,
    Fetcher.Listener listener,
    @Nullable WordTable wordlist) {
  private static final byte[] OPENING = "words-manifest: ".getBytes(UTF_8);

  /** One way to get something; it returns null if it has noted why there is nothing. */
  private interface Way<T> {
    @Nullable T attempt(Attempts attempts) throws IOException;
  }

  Fetched run(Cid cid) throws IOException {
    Multihashes.requireKnown(cid);
    return first(
            cid.toString(),
            mirror -> attempts -> release(mirror, cid, attempts),
            attempts -> content(cid))
        .call();
  }

  /** What is left to do once a source has said what the CID is. */
  private interface Rest {
    Fetched call() throws IOException;
  }

  private <T> T first(String thing, Function<Mirror, Way<T>> fromMirror, Way<T> fromBlocks)
      throws IOException {
    List<Way<T>> ways = new ArrayList<>(origins.mirrors.stream().map(fromMirror).toList());
    if (!origins.stores.isEmpty()) {
      ways.add(origins.hasMirrorsFirst() ? ways.size() : 0, fromBlocks);
    }
    Attempts attempts = new Attempts(thing);
    for (Way<T> way : ways) {
      T result = attempt("", way, attempts);
      if (result != null) {
        attempts.succeeded(listener::warning);
        return result;
      }
    }
    throw attempts.failure();
  }

  private static <T> @Nullable T attempt(String source, Way<T> way, Attempts attempts)
      throws IOException {
    try {
      return way.attempt(attempts);
    } catch (Destination.Unwritable | Budget.Exceeded e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      attempts.failed(source, e);
      return null;
    }
  }

  private @Nullable Rest release(Mirror mirror, Cid cid, Attempts attempts) throws IOException {
    String name = mirror.nameOf(mirror.manifestName());
    Way<Rest> reading =
        unused -> {
          Manifest manifest =
              mirror
                  .read(
                      mirror.manifestName(),
                      in -> ManifestParser.parse(new ListingLines(name, in), wordlist))
                  .orElseThrow(() -> new IOException("it is not there"));
          if (!manifest.releaseCid().equals(cid.toVersion1())
              || !manifest.origin().disagreements().isEmpty()) {
            throw new MismatchException("it is a different or altered manifest");
          }
          return () -> release(manifest);
        };
    return attempt(name, reading, attempts);
  }

  private Rest content(Cid cid) throws IOException {
    Path path = destination.placeOf(List.of(cid.toString()));
    if (unpacker().keeps(cid, path) && !isManifest(path)) {
      return () -> result(null, path);
    }
    Path file =
        unpacker()
            .stage(
                cid,
                Long.MAX_VALUE,
                size -> {
                  budget.requireRoom(size);
                  listener.expecting(size);
                });
    if (file == null) {
      return () -> {
        listener.expecting(0);
        unpacker().any(cid, path);
        return result(null, path);
      };
    }
    return () -> {
      Manifest manifest = isManifest(file) ? parse(file, cid) : null;
      if (manifest != null && manifest.releaseCid().equals(cid.toVersion1())) {
        return release(manifest);
      }
      destination.commit(path);
      return result(null, path);
    };
  }

  private static boolean isManifest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(OPENING.length), OPENING);
    }
  }

  private Manifest parse(Path file, Cid cid) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ManifestParser.parse(new ListingLines(cid.toString(), in), wordlist);
    }
  }

  private Fetched release(Manifest manifest) throws IOException {
    long bytes = 0;
    for (Entry entry : manifest.entries()) {
      ReleaseCar.partsOf(entry);
      bytes = Math.min(bytes + entry.size().orElse(0), Long.MAX_VALUE / 2);
    }
    Path path = destination.placeOf(List.of(ReleaseCar.MANIFEST));
    Path text = destination.stage(Long.MAX_VALUE, out -> manifest.write(out, Format.WORDS));
    budget.requireRoom(bytes);
    listener.expecting(bytes + Files.size(text));
    destination.commit(path);
    for (Entry entry : manifest.entries()) {
      if (entry.kind() == Entry.Kind.CID) {
        listener.warning(
            entry + " is only a CID in the manifest; fetch it by itself if you want it");
      } else {
        bring(manifest, entry, destination.placeOf(ReleaseCar.partsOf(entry)));
      }
    }
    return result(manifest, path);
  }

  private void bring(Manifest manifest, Entry entry, Path path) throws IOException {
    boolean isFile = entry.kind() == Entry.Kind.FILE;
    if (isFile && destination.holdsFile(path)) {
      if (!isRight(manifest, entry, path)) {
        throw Destination.differing(path);
      }
      destination.keep(path);
    } else if (isFile) {
      first(
          entry.toString(),
          mirror -> attempts -> file(mirror, manifest, entry, attempts),
          attempts -> file(entry));
      destination.commit(path);
    } else if (CheckedBlocks.isEmptyDirectory(entry.cid())) {
      unpacker().directory(entry.cid(), path, manifest.header().hidden());
    } else {
      first(
          entry.toString(),
          mirror ->
              attempts ->
                  attempt(
                      mirror.nameOf(entry.name()),
                      unused -> directory(mirror, manifest, entry, path),
                      attempts),
          attempts -> {
            unpacker().directory(entry.cid(), path, manifest.header().hidden());
            return path;
          });
    }
  }

  private Path file(Entry entry) throws IOException {
    long size = entry.size().orElseThrow();
    Path file = unpacker().stage(entry.cid(), size, claimed -> {});
    if (file == null || Files.size(file) != size) {
      throw new MismatchException(
          "its CID: that is not a file of "
              + size
              + " bytes, as the manifest says; ask its publisher");
    }
    return file;
  }

  private @Nullable Path file(Mirror mirror, Manifest manifest, Entry entry, Attempts attempts)
      throws IOException {
    Http.Reader<Path> checking =
        in -> {
          Path file = destination.stage(entry.size().orElseThrow(), in::transferTo);
          if (!isRight(manifest, entry, file)) {
            throw new MismatchException("it has other content");
          }
          return file;
        };
    int faults = attempts.faults();
    Set<String> places = mirror.placesOf(manifest, entry);
    for (String place : places) {
      Path file =
          attempt(
              mirror.nameOf(place), unused -> mirror.read(place, checking).orElse(null), attempts);
      if (file != null) {
        return file;
      }
    }
    if (attempts.faults() > faults) {
      return null;
    }
    // A build folder has its files under other names.
    Optional<Path> local = mirror.local(manifest, entry).filter(Files::isRegularFile);
    if (local.isPresent()) {
      try (InputStream in = Files.newInputStream(local.get())) {
        return attempt(
            Printable.escape(local.get().toString()), unused -> checking.read(in), attempts);
      }
    }
    attempts.lacks(mirror.nameOf(places.iterator().next()), "it is not there");
    return null;
  }

  /** Goes through a CAR, so that what is copied is exactly what was checked. */
  private Path directory(Mirror mirror, Manifest manifest, Entry entry, Path path)
      throws IOException {
    Path folder =
        mirror
            .local(manifest, entry)
            .orElseThrow(
                () ->
                    new IOException(
                        "a web server cannot list a directory, nor is it in a folder here; use a"
                            + " CAR or a gateway, or a manifest written with --recursive"));
    Importer importer = manifest.importer();
    Path car = destination.temporary();
    if (!CarWriter.write(
            car, importer.layout(), List.of(), sink -> new Packer(importer, sink).add(folder))
        .equals(entry.cid())) {
      throw new MismatchException("it has other content");
    }
    try (CarSource source = new CarSource(entry.toString(), () -> car);
        CheckedBlocks own = new CheckedBlocks(List.of(source), listener::warning)) {
      new Unpacker(own, destination, budget)
          .directory(entry.cid(), path, manifest.header().hidden());
    }
    Files.delete(car);
    return path;
  }

  private static boolean isRight(Manifest manifest, Entry entry, Path file) throws IOException {
    return Files.size(file) == entry.size().orElseThrow()
        && manifest.importer().hash(file).cid().equals(entry.cid());
  }

  private Unpacker unpacker() {
    return new Unpacker(blocks, destination, budget);
  }

  private Fetched result(@Nullable Manifest manifest, Path path) {
    return new Fetched(manifest, path, destination.written(), destination.kept());
  }
}
