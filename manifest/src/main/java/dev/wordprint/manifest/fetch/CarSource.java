package dev.wordprint.manifest.fetch;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.wordlists.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A CAR, which is opened when the first block is wanted. */
final class CarSource implements BlockSource, Closeable {
  /** Gives the file, perhaps by downloading it, and closes it. */
  interface Location extends Closeable {
    FileChannel open() throws IOException;

    /** Drops the file if opening it again may give a better one, and tells whether it has. */
    default boolean renew() throws IOException {
      return false;
    }
  }

  private final String name;
  private final Location location;
  private @Nullable CarReader reader;
  private @Nullable Exception failure;
  private int renewals;

  CarSource(String name, Location location) {
    this.name = name;
    this.location = location;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ByteBuffer block(Cid cid) throws IOException {
    int before = renewals();
    try {
      return find(cid);
    } catch (IOException | BadInputException e) {
      if (!renewedSince(before)) {
        throw e;
      }
      return find(cid);
    }
  }

  @Override
  public void close() throws IOException {
    location.close();
  }

  private ByteBuffer find(Cid cid) throws IOException {
    CarReader car = reader();
    ByteBuffer block = car.block(cid);
    if (block != null) {
      return Multihashes.checked(cid, block);
    }
    if (!car.damage().isEmpty()) {
      throw new BadInputException(car.damage() + "; fetch the CAR again");
    }
    throw new Failure.Absent();
  }

  private synchronized int renewals() {
    return renewals;
  }

  private synchronized boolean renewedSince(int before) throws IOException {
    if (renewals == 0 && location.renew()) {
      renewals++;
      reader = null;
      failure = null;
    }
    return renewals > before;
  }

  private synchronized CarReader reader() throws IOException {
    try {
      reader = reader == null && failure == null ? new CarReader(location.open()) : reader;
    } catch (IOException | BadInputException e) {
      failure = e;
    }
    if (failure != null) {
      throw Crew.rethrown(failure);
    }
    return requireNonNull(reader);
  }
}
