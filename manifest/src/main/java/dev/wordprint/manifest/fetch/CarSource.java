package dev.wordprint.manifest.fetch;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import dev.wordprint.wordlists.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A CAR, which is opened when the first block is wanted. */
public final class CarSource implements BlockSource, Closeable {
  /** Gives the file, perhaps by downloading it. */
  public interface Location {
    Path get() throws IOException;
  }

  private final String name;
  private final Location location;
  private @Nullable CarReader reader;
  private @Nullable Exception failure;

  public CarSource(String name, Location location) {
    this.name = name;
    this.location = location;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable ByteBuffer block(Cid cid) throws IOException {
    CarReader car = reader();
    ByteBuffer block = car.block(cid);
    if (block == null && !car.damage().isEmpty()) {
      throw new BadInputException(car.damage() + "; fetch the CAR again");
    }
    return block;
  }

  @Override
  public synchronized void close() throws IOException {
    if (reader != null) {
      reader.close();
    }
  }

  private synchronized CarReader reader() throws IOException {
    try {
      reader = reader == null && failure == null ? new CarReader(location.get()) : reader;
    } catch (IOException | BadInputException e) {
      failure = e;
    }
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof BadInputException e) {
      throw e;
    }
    return requireNonNull(reader);
  }
}
