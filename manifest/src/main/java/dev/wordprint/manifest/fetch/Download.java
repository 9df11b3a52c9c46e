package dev.wordprint.manifest.fetch;

import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Coding;
import dev.wordprint.manifest.http.Sink;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Takes a download into a partial file, within its size and the budget. */
final class Download implements Sink {
  private Coding coding = Coding.NONE;

  private final Partial partial;
  private final Budget.Allowance allowance;
  private final long least;
  private final long most;

  /** Bytes that may still come without being spent, since they were spent beforehand. */
  private long credit;

  private boolean isPieced;

  private Download(Partial partial, Budget.Allowance allowance, long least, long most) {
    this.partial = partial;
    this.allowance = allowance;
    this.least = least;
    this.most = most;
    credit = Math.max(0, least - partial.size());
    isPieced = partial.size() > 0;
  }

  /** Returns one for a file whose size has been spent already. */
  static Download ofSize(long size, Partial partial, Budget.Allowance allowance) {
    return new Download(partial, allowance, size, size);
  }

  static Download upTo(long most, Partial partial, Budget.Allowance allowance) {
    return new Download(partial, allowance, 0, most);
  }

  /** Tells whether the bytes are from more than one response, which may not belong together. */
  boolean isPieced() {
    return isPieced;
  }

  @Override
  public long size() {
    return partial.size();
  }

  @Override
  public boolean isShort() {
    return coding.equals(Coding.NONE) && size() < least;
  }

  @Override
  public void accept(Offer offer) throws IOException {
    long total = offer.total();
    if (total > offer.coding().most(most)
        || (total >= 0 && total < least && offer.coding().equals(Coding.NONE))) {
      throw new MismatchException(
          "it has " + total + " bytes, not " + (least < most ? "at most " : "") + most);
    }
    allowance.require(total - offer.from() - credit);
    partial.truncate(offer.from());
    coding = offer.coding();
    isPieced = offer.from() > 0;
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    if (length > coding.most(most) - size()) {
      partial.truncate(0);
      throw new MismatchException("it has more than " + most + " bytes");
    }
    allowance.spend(Math.max(0, length - credit));
    credit = Math.max(0, credit - length);
    partial.write(bytes, 0, length);
  }

  /** Puts the content in place of a compressed body, and tells whether there was one. */
  boolean decode(Destination destination) throws IOException {
    if (coding.equals(Coding.NONE)) {
      return false;
    }
    try (Partial body = destination.scratch()) {
      partial.read(0).transferTo(body);
      partial.truncate(0);
      credit += body.size();
      try (InputStream content = coding.decoded(body.read(0))) {
        coding = Coding.NONE;
        copy(content, -1);
      } catch (ZipException | EOFException e) {
        partial.truncate(0);
        throw new MismatchException("it is compressed, and damaged");
      }
    }
    return true;
  }
}
