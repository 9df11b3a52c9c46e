package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.car.CarStream;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Address;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.manifest.http.Server;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * An IPFS gateway, as the Trustless Gateway Specification has it. Each block that it sends is
 * checked and goes to the spool.
 */
public final class Gateway implements BlockSource {
  static final String CAR = "application/vnd.ipld.car";
  private static final String ANY_CAR = CAR + "; version=1; order=dfs; dups=n";
  private static final String RAW = "application/vnd.ipld.raw";
  private static final String MISTAKEN =
      "; the address was taken for an IPFS gateway, so check the phrase, or give the address of a"
          + " CAR that ends in .car, or of a manifest that ends in .words";

  private final Server server;
  private final Spool spool;
  private final Run run;
  private volatile boolean hasDelivered;
  private volatile boolean refusesRaw;
  private volatile boolean refusesCars;

  Gateway(Server server, Spool spool, Run run) {
    this.server = server;
    this.spool = spool;
    this.run = run;
  }

  /**
   * Returns the gateway that is set up as for curl (IPIP-280): by a variable, or by a local node's
   * file.
   */
  public static Optional<String> configured(Map<String, String> environment) throws IOException {
    String named = environment.getOrDefault("IPFS_GATEWAY", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
    Path file =
        GivenPaths.of(environment.getOrDefault("IPFS_PATH", home + "/.ipfs")).resolve("gateway");
    if (named.isBlank() && Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        named = new String(in.readNBytes(4096), UTF_8).lines().findFirst().orElse("");
      }
    }
    return Optional.of(named.strip())
        .filter(text -> !text.isEmpty())
        .map(text -> text.contains("://") ? text : "http://" + text);
  }

  @Override
  public String name() {
    return server.name();
  }

  @Override
  public ByteBuffer block(Cid cid) throws IOException {
    try {
      ByteBuffer block = refusesRaw ? inCar(cid) : raw(cid);
      hasDelivered = true;
      return block;
    } catch (Failure.Absent e) {
      throw hasDelivered ? e : new Failure.Absent(e.getMessage() + MISTAKEN);
    } catch (Failure.Unsupported e) {
      throw hasDelivered ? e : new IOException(e.getMessage() + MISTAKEN, e);
    }
  }

  /** Tells whether it is worth asking for a whole DAG. */
  boolean mayStream() {
    return !refusesCars;
  }

  /**
   * Takes all the blocks below a CID from one response, up to so many bytes. What fails here is
   * asked for block by block.
   */
  void stream(Cid root, long most) {
    try {
      server.readOnce(
          address(root, "format=car&dag-scope=all"), ANY_CAR, car -> take(car, most, () -> false));
    } catch (Failure.Unsupported | Failure.Absent | Unwritable | Hopeless e) {
      refusesCars = true; // If single blocks fail in the same way, they will say so.
    } catch (IOException | BadInputException e) {
      refusesCars = true;
      if (!Thread.currentThread().isInterrupted()) {
        run.warn(name() + ": " + e.getMessage() + "; asking for single blocks in place of its CAR");
      }
    }
  }

  private ByteBuffer raw(Cid cid) throws IOException {
    BlockDownload download = new BlockDownload(run.budget.blocks);
    try {
      server.download(address(cid, "format=raw"), RAW, download);
    } catch (Failure.Unsupported e) {
      try {
        ByteBuffer block = inCar(cid);
        refusesRaw = true;
        return block;
      } catch (Failure.Unsupported neither) {
        throw e;
      }
    }
    ByteBuffer block = download.checked(cid);
    spool.add(cid.toBytes(), block);
    return block;
  }

  private ByteBuffer inCar(Cid cid) throws IOException {
    server.read(
        address(cid, "format=car&dag-scope=block"),
        ANY_CAR,
        car -> take(car, Long.MAX_VALUE, () -> spool.has(cid)));
    return spool.block(cid);
  }

  private void take(InputStream content, long most, BooleanSupplier isEnough) throws IOException {
    CarStream car = opened(content);
    long taken = 0;
    for (Cid cid = car.next(); cid != null; cid = isEnough.getAsBoolean() ? null : car.next()) {
      ByteBuffer block = car.block();
      int size = cid.toBytes().length + block.remaining();
      run.budget.blocks.spend(size);
      taken += size;
      if (taken > most) {
        throw new MismatchException("its CAR is larger than what was asked for");
      }
      if (Multihashes.isCheckable(cid)) {
        spool.add(cid.toBytes(), Multihashes.checked(cid, block));
      }
    }
  }

  private static CarStream opened(InputStream content) throws IOException {
    try {
      return CarStream.open(content);
    } catch (BadInputException e) {
      throw new Failure.Unsupported("it answers with neither a block nor a CAR");
    }
  }

  private Address address(Cid cid, String query) {
    Address base = server.address();
    return base.with(
        base.path().replaceFirst("(/ipfs(/[a-zA-Z0-9]{46,})?)?/*$", "") + "/ipfs/" + cid, query);
  }
}
