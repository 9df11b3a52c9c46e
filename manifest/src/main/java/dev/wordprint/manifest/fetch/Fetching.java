package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.check.Examination;
import dev.wordprint.manifest.check.Expectation;
import dev.wordprint.manifest.check.FileHasher;
import dev.wordprint.manifest.check.Judge;
import dev.wordprint.manifest.check.Request;
import dev.wordprint.manifest.check.Result;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.place.ReleaseLayout;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.Listings;
import dev.wordprint.manifest.text.Recogniser;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One fetch: finds out what a CID stands for, and brings each part from the first source that has
 * it right.
 */
public record Fetching(
    Origins origins,
    CheckedBlocks blocks,
    Destination destination,
    Budget budget,
    Consumer<String> warnings,
    LongConsumer total,
    @Nullable WordTable wordlist) {
  /** One way to get something; it returns null if it has noted why there is nothing. */
  private interface Way<T> {
    @Nullable T attempt(Attempts attempts) throws IOException;
  }

  public Delivery run(Cid cid) throws IOException {
    Multihashes.requireKnown(cid);
    return first(
            cid.toString(),
            mirror -> attempts -> release(mirror, cid, attempts),
            attempts -> content(cid))
        .call();
  }

  /** What is left to do once a source has said what the CID is. */
  private interface Rest {
    Delivery call() throws IOException;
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
        attempts.succeeded(warnings);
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
    } catch (IOException | BadInputException e) {
      attempts.failed(source, e);
      return null;
    }
  }

  private @Nullable Rest release(Mirror mirror, Cid cid, Attempts attempts) throws IOException {
    String name = mirror.nameOf(mirror.manifestName());
    Way<Rest> reading =
        unused -> {
          Listing manifest =
              mirror
                  .read(mirror.manifestName(), in -> Listings.manifest(in, name, wordlist))
                  .orElseThrow(() -> new IOException("it is not there"));
          if (!manifest.releaseCid().equals(cid.toVersion1())
              || !manifest.origin().disagreements().isEmpty()) {
            throw new MismatchException("it is a different or altered manifest");
          }
          return () -> release(manifest, cid);
        };
    return attempt(name, reading, attempts);
  }

  private Rest content(Cid cid) throws IOException {
    Path path = destination.placeOf(List.of(cid.toString()));
    if (unpacker().keeps(cid, path) && !Recogniser.opensCanonically(Input.of(path))) {
      return () -> result(null, path);
    }
    Path file =
        unpacker()
            .stage(
                cid,
                Long.MAX_VALUE,
                size -> {
                  budget.requireRoom(size);
                  total.accept(size);
                });
    if (file == null) {
      return () -> {
        total.accept(0);
        unpacker().any(cid, path);
        return result(null, path);
      };
    }
    return () -> {
      Listing manifest = Recogniser.opensCanonically(Input.of(file)) ? parse(file, cid) : null;
      if (manifest != null && manifest.releaseCid().equals(cid.toVersion1())) {
        return release(manifest, cid);
      }
      destination.commit(path);
      return result(null, path);
    };
  }

  private Listing parse(Path file, Cid cid) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Listings.manifest(in, cid.toString(), wordlist);
    }
  }

  private Delivery release(Listing manifest, Cid cid) throws IOException {
    manifest.items().forEach(ReleaseLayout::partsOf);
    Path path = destination.placeOf(List.of(ReleaseLayout.MANIFEST));
    Path text = destination.stage(Long.MAX_VALUE, out -> CanonicalText.write(manifest, out));
    budget.requireRoom(manifest.bytes());
    total.accept(manifest.bytes() + Files.size(text));
    destination.commit(path);
    List<List<Result>> results = new ArrayList<>();
    for (Item entry : manifest.items()) {
      if (entry.kind() == Entry.Kind.CID) {
        warnings.accept(
            entry + " is only a CID in the manifest; fetch it by itself if you want it");
        results.add(List.of());
      } else {
        Path place = destination.placeOf(ReleaseLayout.partsOf(entry));
        results.add(
            List.of(
                entry.kind() == Entry.Kind.FILE
                    ? bringFile(manifest, entry, place)
                    : bringDirectory(manifest, entry, place)));
      }
    }
    Request request =
        Request.expecting(Expectation.of(cid), manifest.header().importer().withHidden(false));
    Judge.judge(request, new Examination(request, manifest, List.of()).with(results, Others.NONE))
        .requirePass("ask its publisher");
    return result(manifest, path);
  }

  /** A file is checked before it gets its name, and a source that has it wrong is passed over. */
  private Result bringFile(Listing manifest, Item entry, Path path) throws IOException {
    if (destination.holdsFile(path)) {
      Result present = checked(manifest, entry, path);
      if (present.status().isFailure()) {
        throw Destination.differing(path);
      }
      destination.keep(path);
      return present;
    }
    Result brought =
        first(
            entry.toString(),
            mirror -> attempts -> file(mirror, manifest, entry, attempts),
            attempts -> file(entry));
    destination.commit(path);
    return brought;
  }

  /** A directory is hashed as it lies in the end, since it may have been there in part. */
  private Result bringDirectory(Listing manifest, Item entry, Path path) throws IOException {
    Way<Path> fromBlocks =
        attempts -> {
          unpacker().directory(entry.cid(), path, manifest.header().hidden());
          return path;
        };
    if (CheckedBlocks.isEmptyDirectory(entry.cid())) {
      fromBlocks.attempt(new Attempts(entry.toString()));
    } else {
      first(
          entry.toString(),
          mirror ->
              attempts ->
                  attempt(
                      mirror.nameOf(entry.name()),
                      unused -> directory(mirror, manifest, entry, path),
                      attempts),
          fromBlocks);
    }
    return checked(manifest, entry, path);
  }

  private Result file(Item entry) throws IOException {
    long size = entry.size();
    Path file = unpacker().stage(entry.cid(), size, claimed -> {});
    if (file == null || Files.size(file) != size) {
      throw new MismatchException(
          "its CID: that is not a file of "
              + size
              + " bytes, as the manifest says; ask its publisher");
    }
    // Each block was held against its CID as it came.
    return Result.of(entry, false, Files.size(file), entry.cid());
  }

  private @Nullable Result file(Mirror mirror, Listing manifest, Item entry, Attempts attempts)
      throws IOException {
    Http.Reader<Result> checking =
        in -> {
          Result result = checked(manifest, entry, destination.stage(entry.size(), in::transferTo));
          if (result.status().isFailure()) {
            throw new MismatchException("it has other content");
          }
          return result;
        };
    int faults = attempts.faults();
    Set<String> places = mirror.placesOf(manifest, entry);
    for (String place : places) {
      Result file =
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
    Optional<Path> local =
        mirror.local(manifest, entry).stream().filter(Files::isRegularFile).findFirst();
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
  private Path directory(Mirror mirror, Listing manifest, Item entry, Path path)
      throws IOException {
    Path folder =
        mirror.local(manifest, entry).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "a web server cannot list a directory, nor is it in a folder here; use a"
                            + " CAR or a gateway, or a manifest written with --recursive"));
    Importer importer = manifest.header().importer();
    Path car = destination.temporary();
    if (!CarWriter.write(
            car, importer.layout(), List.of(), sink -> new Packer(importer, sink).add(folder))
        .equals(entry.cid())) {
      throw new MismatchException("it has other content");
    }
    try (CarSource source = new CarSource(entry.toString(), () -> car);
        CheckedBlocks own = new CheckedBlocks(List.of(source), warnings)) {
      new Unpacker(own, destination, budget)
          .directory(entry.cid(), path, manifest.header().hidden());
    }
    Files.delete(car);
    return path;
  }

  private static Result checked(Listing manifest, Item entry, Path path) throws IOException {
    return new FileHasher(manifest.header().importer()).check(entry, path);
  }

  private Unpacker unpacker() {
    return new Unpacker(blocks, destination, budget);
  }

  private Delivery result(@Nullable Listing manifest, Path path) {
    return new Delivery(manifest, path, destination.written(), destination.kept());
  }
}
