package dev.wordprint.manifest.fetch;

import dev.wordprint.car.CarReader;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Recogniser;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The sources of one fetch, by kind. */
public final class Origins implements Closeable {
  private static final String MANIFEST_NAME = "(?s).*\\.words(\\.asc)?";

  final List<Mirror> mirrors = new ArrayList<>();
  public final List<BlockSource> stores = new ArrayList<>();
  private final List<CarSource> cars = new ArrayList<>();
  private boolean mirrorsFirst;

  public Origins(List<String> sources, Http http, Supplier<Path> temporaries, Budget budget)
      throws IOException {
    for (String source : sources) {
      if (source.matches("(?is)https?://.*")) {
        addRemote(
            Http.address(source).orElseThrow(() -> refusal(source, "is not a valid address")),
            http,
            temporaries,
            budget);
      } else if (source.startsWith("file:/")) {
        addLocal(pathOf(source));
      } else if (source.matches("(?is)[a-z][a-z0-9+.-]+://.*") || source.isEmpty()) {
        throw refusal(source, "is neither a path nor an http or https address");
      } else {
        addLocal(GivenPaths.of(source));
      }
      mirrorsFirst |= stores.isEmpty();
    }
  }

  private static Path pathOf(String address) {
    try {
      return Path.of(URI.create(address));
    } catch (IllegalArgumentException e) {
      throw refusal(address, "is not a valid address");
    }
  }

  /** Tells whether whole files are asked for before blocks. */
  boolean hasMirrorsFirst() {
    return mirrorsFirst;
  }

  @Override
  public void close() throws IOException {
    for (CarSource car : cars) {
      car.close();
    }
  }

  private void addRemote(URI address, Http http, Supplier<Path> temporaries, Budget budget) {
    if (address.getPath().matches(MANIFEST_NAME)) {
      mirrors.add(Mirror.on(address, http));
    } else if (address.getPath().endsWith(".car")) {
      addCar(
          Http.shown(address.toString()),
          () ->
              http.get(address, "*/*", body -> download(body, temporaries.get(), budget))
                  .orElseThrow(() -> new IOException("it is not there")));
    } else {
      stores.add(new Gateway(address, http));
    }
  }

  private static Path download(InputStream body, Path file, Budget budget) throws IOException {
    byte[] chunk = body.readNBytes(CarReader.HEAD);
    boolean isCar = CarReader.isOne(chunk);
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      for (long size = 0; chunk.length > 0 && isCar; chunk = body.readNBytes(1 << 20)) {
        size += chunk.length;
        budget.requireRoom(size);
        out.write(chunk);
      }
    }
    return file;
  }

  private void addLocal(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw refusal(path.toString(), "is a folder");
    }
    // What is not there, or damaged, is reported as what its name promises.
    boolean isManifest =
        path.toString().matches(MANIFEST_NAME)
            || (Files.isRegularFile(path)
                && Files.isReadable(path)
                && Recogniser.of(Input.of(path)) == Recogniser.Kind.MANIFEST);
    if (isManifest) {
      mirrors.add(Mirror.at(path));
    } else {
      addCar(Printable.escape(path.toString()), () -> path);
    }
  }

  private void addCar(String name, CarSource.Location location) {
    cars.add(new CarSource(name, location));
    stores.add(cars.get(cars.size() - 1));
  }

  private static BadInputException refusal(String source, String cause) {
    return new BadInputException(
        "the source `"
            + Http.shown(source)
            + "` "
            + cause
            + "; name a CAR, a .words manifest or a gateway");
  }
}
