package dev.wordprint.manifest.fetch;

import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.http.Address;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.manifest.http.RequestHeader;
import dev.wordprint.manifest.http.Server;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.Closeable;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sources of one fetch, by kind. */
final class Origins implements Closeable {
  private static final String MANIFEST_NAME = "(?is).*\\.words(\\.asc)?";

  /** What may have a login or a query, and so is not printed whole if there is no such path. */
  private static final String LACKS_SCHEME = "(?s).*[@?].*|..+:.*";

  final List<BlockSource> stores = new ArrayList<>();
  final Spool spool;

  /** The ways to a file in the order given: each mirror, and, as nothing, the stores together. */
  final List<Optional<Mirror>> ways = new ArrayList<>();

  private final List<CarSource> cars = new ArrayList<>();
  private final Run run;
  private final Http http;

  Origins(Run run, Http http) {
    this.run = run;
    this.http = http;
    spool = new Spool(run.destination.scratch());
  }

  void add(String source, List<RequestHeader> headers) throws IOException {
    if (Plan.isOnTheWeb(source)) {
      Address address =
          Address.parse(source)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          named(source)
                              + " is not a valid address; check it, and in a password write /, ?"
                              + " and # as %2F, %3F and %23"));
      addRemote(http.server(address, Address.shown(source), headers));
    } else if (source.equals("-")) {
      addCar("standard input", CarCopy.of(Origins::standardInput, run));
    } else if (source.startsWith("file:/")) {
      addLocal(pathOf(source));
    } else if (source.isEmpty() || source.matches("(?is)[a-z][a-z0-9+.-]+://.*")) {
      throw refusal(source, "is neither a path nor an http or https address");
    } else if (source.matches(LACKS_SCHEME) && !new File(source).exists()) {
      addCar(
          Address.shown(source),
          CarCopy.of(
              () -> {
                throw new IOException(
                    "there is no such file; start an address with https:// or http://");
              },
              run));
    } else {
      addLocal(GivenPaths.of(source));
    }
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      for (CarSource car : cars) {
        car.close();
      }
    }
  }

  private static FilterInputStream standardInput() {
    return new FilterInputStream(System.in) {
      @Override
      public void close() {}
    };
  }

  private static Path pathOf(String address) {
    try {
      return Path.of(URI.create(address));
    } catch (IllegalArgumentException e) {
      throw refusal(address, "is not a valid address");
    }
  }

  private void addRemote(Server server) throws IOException {
    String path = server.address().plainPath();
    if (path.matches(MANIFEST_NAME)) {
      ways.add(Optional.of(Mirror.on(server, run)));
    } else if (path.matches("(?is).*\\.car")) {
      addCar(server.name(), CarCopy.of(server, run));
    } else {
      addStore(new Gateway(server, spool, run));
    }
  }

  private static boolean startsAsManifest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ListingReader.startsAsManifest(in);
    }
  }

  private void addLocal(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw refusal(path.toString(), "is a folder");
    }
    // What is not there, or damaged, is reported as what its name promises.
    boolean isManifest =
        path.toString().matches(MANIFEST_NAME)
            || (Files.isRegularFile(path) && Files.isReadable(path) && startsAsManifest(path));
    if (isManifest) {
      ways.add(Optional.of(Mirror.at(path, run)));
    } else {
      addCar(
          Printable.escape(path.toString()),
          Files.exists(path) && !Files.isRegularFile(path)
              ? CarCopy.of(() -> Files.newInputStream(path), run)
              : inPlace(path));
    }
  }

  private static CarSource.Location inPlace(Path path) {
    return new CarSource.Location() {
      private @Nullable FileChannel file;

      @Override
      public FileChannel open() throws IOException {
        file = FileChannel.open(path);
        return file;
      }

      @Override
      public void close() throws IOException {
        if (file != null) {
          file.close();
        }
      }
    };
  }

  private void addCar(String name, CarSource.Location location) {
    cars.add(new CarSource(name, location));
    addStore(cars.get(cars.size() - 1));
  }

  private void addStore(BlockSource store) {
    if (stores.isEmpty()) {
      ways.add(Optional.empty());
    }
    stores.add(store);
  }

  private static String named(String source) {
    return "the source `" + Address.shown(source) + "`";
  }

  private static BadInputException refusal(String source, String cause) {
    return new BadInputException(
        named(source) + " " + cause + "; name a CAR, a .words manifest or a gateway");
  }
}
