package dev.wordprint.manifest.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An answer whose body is still to be read.
 *
 * @param headers gives a header's first value, or an empty string
 */
record Response(int status, UnaryOperator<String> headers, InputStream body) implements Closeable {
  /** The rest of a short body is read, so that its connection can serve again. */
  private static final int WORTH_READING = 16 << 10;

  String header(String name) {
    return headers.apply(name).strip();
  }

  /** Returns the body's length, or -1. */
  long length() {
    String length = header("Content-Length");
    return length.matches("\\d{1,18}") && header("Transfer-Encoding").isEmpty()
        ? Long.parseLong(length)
        : -1;
  }

  String type() {
    return header("Content-Type").split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
  }

  Coding coding() {
    String name = header("Content-Encoding").toLowerCase(Locale.ROOT);
    return name.equals("identity") ? Coding.NONE : new Coding(name);
  }

  /** Returns how long the server asks to be left alone, by its own clock if it tells that. */
  @Nullable Duration retryAfter() {
    String value = header("Retry-After");
    if (value.matches("\\d+")) {
      return Duration.ofSeconds(value.length() > 9 ? 999_999_999 : Long.parseLong(value));
    }
    Instant now = date(header("Date")).orElseGet(Instant::now);
    return date(value)
        .map(then -> Duration.ofSeconds(Math.max(0, then.getEpochSecond() - now.getEpochSecond())))
        .orElse(null);
  }

  /** Reads the three forms of RFC 9110, section 5.6.7. The day of the week adds nothing. */
  private static Optional<Instant> date(String value) {
    String text = value.replaceFirst("^\\p{Alpha}+,? *", "").replaceAll(" +", " ");
    DateTimeFormatter obsolete =
        new DateTimeFormatterBuilder()
            .optionalStart()
            .appendPattern("d-MMM-")
            .appendValueReduced(
                ChronoField.YEAR, 2, 4, ZonedDateTime.now(ZoneOffset.UTC).getYear() - 49)
            .appendPattern(" HH:mm:ss 'GMT'")
            .optionalEnd()
            .appendPattern("[MMM d HH:mm:ss uuuu]")
            .toFormatter(Locale.US);
    try {
      return Optional.of(
          text.matches("\\d+ .*")
              ? Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text))
              : LocalDateTime.parse(text, obsolete).toInstant(ZoneOffset.UTC));
    } catch (DateTimeParseException none) {
      return Optional.empty();
    }
  }

  /** Ends an answer whose body is of no use. */
  void discard() throws IOException {
    try (body) {
      if (length() >= 0 && length() <= WORTH_READING) {
        body.readAllBytes();
      }
    } catch (Failure cut) {
      return;
    }
  }

  @Override
  public void close() throws IOException {
    body.close();
  }
}
