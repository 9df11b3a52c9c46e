package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.UncheckableSums;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Picks the list that a phrase means from several. Without a phrase, it is the first. */
final class ListChoice {
  /** Reads a list; nothing if the file turns out to be a signature. */
  interface Reading {
    Optional<Listing> read() throws IOException;
  }

  private final Request request;
  private @Nullable Listing closest;
  private @Nullable PhraseMatch match;
  private @Nullable BadInputException malformed;

  ListChoice(Request request) {
    this.request = request;
  }

  /** Reads one more list, unless the one that is meant is known. */
  void offer(Reading list) throws IOException {
    try {
      Listing read = matches() ? null : list.read().orElse(null);
      Request.Phrase phrase = request.phrase();
      PhraseMatch own = read == null || phrase == null ? null : read.compare(phrase.ofList());
      if (closest == null
          || (own != null && own.verdict().compareTo(requireNonNull(match).verdict()) < 0)) {
        closest = read;
        match = own;
      }
    } catch (BadInputException e) {
      malformed = malformed == null || malformed instanceof UncheckableSums ? e : malformed;
    }
  }

  boolean matches() {
    return match != null && match.matches();
  }

  boolean isClose() {
    return match != null && match.isClose();
  }

  boolean isEmpty() {
    return closest == null && malformed == null;
  }

  /** Returns why some list could not be compared. */
  Optional<BadInputException> fault() {
    return Optional.ofNullable(malformed);
  }

  /**
   * Returns the list that matches, or else the one that comes closest.
   *
   * @throws BadInputException if one that cannot be read may be the one that is meant
   */
  Listing list() {
    boolean isExcused = isClose() || (closest != null && malformed instanceof UncheckableSums);
    if (malformed != null && !isExcused) {
      throw malformed;
    }
    return requireNonNull(closest);
  }

  /** Returns how the phrase compares with that list. */
  Evidence.Subject subject(List<Request.Option> met) {
    return new Evidence.Subject(Evidence.Kind.NAMED_LIST, list().origin().name(), match, met);
  }
}
