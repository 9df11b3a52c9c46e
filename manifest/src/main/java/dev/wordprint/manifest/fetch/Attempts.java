package dev.wordprint.manifest.fetch;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What went wrong with each source that was asked for one thing. */
public final class Attempts {
  private final String thing;
  private final List<String> causes = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private boolean mismatch;
  private boolean onlyMalformed = true;

  public Attempts(String thing) {
    this.thing = thing;
  }

  /** Notes that a source does not have the thing, which is no fault of it. */
  public void lacks(String source, String detail) {
    causes.add(source + ": " + detail);
    onlyMalformed = false;
  }

  /** Notes a source's fault, unless it is that the thread should stop. */
  public void failed(String source, Exception cause) throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("fetching was interrupted; run it again");
    }
    String text =
        cause instanceof FileSystemException named
            ? FileErrors.describe(named)
            : String.valueOf(cause.getMessage());
    String line = source.isEmpty() || text.startsWith(source + ":") ? text : source + ": " + text;
    causes.add(line);
    faults.add(line);
    mismatch |= cause instanceof MismatchException;
    onlyMalformed &= cause instanceof BadInputException;
  }

  public int faults() {
    return faults.size();
  }

  /** Reports the faults of the sources before the one that delivered. */
  public void succeeded(Consumer<String> warnings) {
    faults.forEach(fault -> warnings.accept(thing + " comes from another source than " + fault));
  }

  /** Returns the exception to throw, or throws it if every source was malformed. */
  public IOException failure() {
    String all = String.join(", and ", causes);
    String message =
        all.startsWith("cannot get ")
            ? (all.contains(thing) ? "" : thing + ": ") + all
            : "cannot get " + thing + " from " + all;
    message +=
        message.contains(";") ? "" : "; check the phrase and the source, or add another source";
    if (onlyMalformed) {
      throw new BadInputException(message);
    }
    return mismatch ? new MismatchException(message) : new IOException(message);
  }
}
