package dev.wordprint.manifest.fetch;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What went wrong with each source that was asked for one thing. */
final class Attempts {
  /** One way to get the thing. It returns null if it has noted why there is nothing. */
  interface Way<T> {
    @Nullable T get() throws IOException;
  }

  private final String thing;
  private final List<String> causes = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private boolean mismatch;
  private boolean outage;
  private boolean lastIsOutage;
  private boolean onlyMalformed = true;

  Attempts(String thing) {
    this.thing = thing;
  }

  /** Returns what a source gives, or notes why it gives nothing, unless no other would help. */
  <T> @Nullable T ask(String source, Way<T> way) throws IOException {
    try {
      return way.get();
    } catch (Unwritable | Hopeless e) {
      throw e;
    } catch (IOException | BadInputException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw Failure.interrupted();
      }
      note(source, e);
      return null;
    }
  }

  /** Notes a source's fault, or that it does not have the thing. */
  void note(String source, Exception cause) {
    String text =
        cause instanceof FileSystemException named
            ? FileErrors.describe(named)
            : String.valueOf(cause.getMessage());
    String line = source.isEmpty() || text.startsWith(source + ":") ? text : source + ": " + text;
    causes.add(line);
    if (!(cause instanceof Failure.Absent)) {
      faults.add(line);
      lastIsOutage = cause instanceof Failure;
      outage |= lastIsOutage;
    }
    mismatch |= cause instanceof MismatchException;
    onlyMalformed &= cause instanceof BadInputException;
  }

  int faults() {
    return faults.size();
  }

  /** Tells whether there are more than so many faults, and the last is that nothing came. */
  boolean endsInOutage(int before) {
    return faults() > before && lastIsOutage;
  }

  /** Reports the faults of the sources before the one that delivered. */
  void succeeded(Consumer<String> warnings) {
    faults.forEach(fault -> warnings.accept(thing + " comes from another source than " + fault));
  }

  /** Returns the exception to throw, or throws it if every source was malformed. */
  IOException failure() {
    String all = String.join(", and ", causes);
    String message =
        all.startsWith("cannot get ")
            ? (all.contains(thing) ? "" : thing + ": ") + all
            : "cannot get " + thing + " from " + all;
    message +=
        message.contains(";")
            ? ""
            : outage
                ? "; run it again to go on, or add another source"
                : "; check the phrase and the source, or add another source";
    if (onlyMalformed) {
      throw new BadInputException(message);
    }
    return mismatch
        ? new MismatchException(message)
        : outage ? new Failure(message) : new IOException(message);
  }
}
