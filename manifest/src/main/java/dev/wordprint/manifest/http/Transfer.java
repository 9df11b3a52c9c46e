package dev.wordprint.manifest.http;

import dev.wordprint.manifest.MismatchException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills a sink from where it ends, with ranges as in RFC 9110, section 14. It sends no If-Range,
 * since the hash of the whole tells whether the parts belong together.
 */
final class Transfer {
  private static final Pattern RANGE =
      Pattern.compile("(?i)bytes[ =]*(?:(\\d{1,18})-\\d+|\\*)/(?:(\\d{1,18})|\\*)");

  /** Asks for the bytes from an offset on. */
  interface Request {
    Response from(long offset) throws IOException;
  }

  private final Sink sink;

  /** Whether the server has answered a range with something of no use. */
  private boolean refusesRanges;

  /** Where the last response of unknown length ended too early. */
  private long shortEnd = -1;

  Transfer(Sink sink) {
    this.sink = sink;
  }

  void run(Request request) throws IOException {
    for (boolean whole = false; !whole; ) {
      long from = refusesRanges ? 0 : sink.size();
      try (Response response = request.from(from)) {
        whole = take(response, from);
      } catch (Failure | MismatchException e) {
        // The range may be what the server cannot answer, and it would be sent in every run.
        if (from == 0 || e instanceof Failure.Passing) {
          throw e;
        }
        refusesRanges = true;
      }
    }
  }

  /** Tells whether the sink now has all that there is. */
  private boolean take(Response response, long from) throws IOException {
    if (response.status() != 206 && response.status() != 416) {
      copy(response, 0, response.length());
      return true;
    }
    Matcher range = RANGE.matcher(response.header("Content-Range"));
    long start = number(range, 1);
    long total = number(range, 2);
    if (response.status() == 416 && total == from) {
      return true;
    }
    if (response.status() == 206 && start >= 0 && start <= from) {
      copy(response, start, total);
      if (total < 0 ? !sink.isShort() : sink.size() >= total) {
        return true;
      }
      if (sink.size() > from && !refusesRanges) {
        return false;
      }
    }
    if (from == 0) {
      throw new Failure("it sends another part of the file than was asked for");
    }
    refusesRanges = true;
    return false;
  }

  private static long number(Matcher range, int group) {
    return range.matches() && range.group(group) != null ? Long.parseLong(range.group(group)) : -1;
  }

  private void copy(Response response, long start, long total) throws IOException {
    sink.accept(new Sink.Offer(start, total, response.type(), response.coding()));
    long length = response.length();
    sink.copy(response.body(), length);
    // Without a length, only a second try tells a cut from a file that is too short.
    if (total < 0 && length < 0 && sink.isShort() && sink.size() > shortEnd) {
      shortEnd = sink.size();
      throw Body.cut();
    }
  }
}
