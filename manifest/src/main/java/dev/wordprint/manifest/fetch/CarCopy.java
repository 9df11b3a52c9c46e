package dev.wordprint.manifest.fetch;

import dev.wordprint.car.CarReader;
import dev.wordprint.manifest.http.Coding;
import dev.wordprint.manifest.http.Server;
import dev.wordprint.manifest.http.Sink;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** A CAR that has to be copied before its blocks can be found: from the web, or from a pipe. */
final class CarCopy implements CarSource.Location, Sink {
  /** Fills the copy. */
  private interface Filler {
    void fill(CarCopy copy) throws IOException;
  }

  /** Opens a pipe. */
  interface Pipe {
    InputStream open() throws IOException;
  }

  private final Run run;
  private final Partial file;
  private final Download download;
  private final Filler filler;
  private Coding coding = Coding.NONE;
  private long announced;
  private boolean isWhole;

  private CarCopy(Run run, Partial file, Filler filler) {
    this.run = run;
    this.file = file;
    this.filler = filler;
    download = Download.upTo(Long.MAX_VALUE, file, run.budget.cars);
  }

  /** A copy that is not whole outlasts the fetch. It is known by its address without the query. */
  static CarCopy of(Server server, Run run) throws IOException {
    return new CarCopy(
        run,
        run.destination.partial(run.destination.root(), server.address().toString()),
        copy -> server.download(server.address(), "*/*", copy));
  }

  static CarCopy of(Pipe pipe, Run run) {
    return new CarCopy(
        run,
        run.destination.scratch(),
        copy -> {
          try (InputStream in = pipe.open()) {
            copy.copy(in, -1);
          }
        });
  }

  @Override
  public FileChannel open() throws IOException {
    try {
      run.budget.cars.spend(file.size());
      filler.fill(this);
    } finally {
      leaveProgress();
    }
    isWhole = true;
    download.decode(run.destination);
    return file.channel();
  }

  /** The file on the server may have changed between two parts. */
  @Override
  public boolean renew() throws IOException {
    boolean isSuspect = isWhole && download.isPieced();
    if (isSuspect) {
      isWhole = false;
      file.truncate(0);
    }
    return isSuspect;
  }

  @Override
  public long size() {
    return download.size();
  }

  /** A response of unknown length was probably cut if it ends inside a block. */
  @Override
  public boolean isShort() throws IOException {
    byte[] head = file.read(0).readNBytes(CarReader.HEAD);
    return CarReader.isOne(head) && !new CarReader(file.channel()).damage().isEmpty();
  }

  @Override
  public void accept(Offer offer) throws IOException {
    download.accept(offer);
    coding = offer.coding();
    announce(Math.max(0, offer.total()));
  }

  /** What is no CAR is not copied to its end. */
  @Override
  public void write(byte[] bytes, int length) throws IOException {
    boolean endsHead = size() < CarReader.HEAD && size() + length >= CarReader.HEAD;
    download.write(bytes, length);
    byte[] head = endsHead ? file.read(0).readNBytes(CarReader.HEAD) : new byte[0];
    if (endsHead && !CarReader.isOne(head) && !coding.fits(Arrays.copyOf(head, 2))) {
      file.discard();
      throw new BadInputException("it does not start as a CAR does; check the file");
    }
  }

  @Override
  public void close() throws IOException {
    if (isWhole) {
      file.discard();
    }
    file.close();
  }

  /** The progress goes on with the files that come out of the CAR. */
  private void leaveProgress() {
    announce(0);
    file.withdraw();
  }

  private void announce(long total) {
    run.expect(total - announced);
    announced = total;
  }
}
