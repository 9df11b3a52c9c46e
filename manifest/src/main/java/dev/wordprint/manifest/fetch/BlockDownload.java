package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Coding;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.manifest.http.Sink;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.ZipException;

/** Takes a download of one block into memory. */
final class BlockDownload implements Sink {
  private final Budget.Allowance allowance;
  private Offer offer = new Offer(0, -1, "", Coding.NONE);
  private byte[] bytes = {};
  private int size;

  BlockDownload(Budget.Allowance allowance) {
    this.allowance = allowance;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void accept(Offer newOffer) throws IOException {
    offer = newOffer;
    if (offer.type().equals(Gateway.CAR)) {
      throw new Failure.Unsupported("it answers with a CAR");
    }
    size = (int) offer.from();
    makeRoom(offer.total(), offer.total());
  }

  @Override
  public void write(byte[] more, int length) throws IOException {
    allowance.spend(length);
    makeRoom(size + length, 2L * (size + length));
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
  }

  /** Returns the block, if it is that of the CID as it came or decoded. */
  ByteBuffer checked(Cid cid) throws IOException {
    ByteBuffer block = ByteBuffer.wrap(bytes, 0, size);
    if (Multihashes.matches(cid, block)) {
      return block;
    }
    if (offer.type().equals("text/html")) {
      throw new Failure.Unsupported("it answers with a web page");
    }
    try (InputStream content = offer.coding().decoded(new ByteArrayInputStream(bytes, 0, size))) {
      return Multihashes.checked(cid, ByteBuffer.wrap(content.readNBytes(CarReader.MAX_BLOCK + 1)));
    } catch (ZipException | EOFException e) {
      throw new MismatchException("what it gives is compressed, and damaged");
    }
  }

  private void makeRoom(long needed, long wanted) throws IOException {
    long most = offer.coding().most(CarReader.MAX_BLOCK);
    if (needed > most) {
      throw new Failure.Unsupported("it sent more than the limit of 2 MiB for one block");
    }
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, most));
    }
  }
}
