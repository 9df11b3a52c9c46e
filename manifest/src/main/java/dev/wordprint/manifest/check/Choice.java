package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the listing that a phrase means from several files. Without one, it is the first. */
final class Choice {
  private final Request request;
  private final Set<String> seen = new HashSet<>();
  private @Nullable Listing closest;
  private @Nullable Comparison comparison;
  private @Nullable BadInputException malformed;

  Choice(Request request) {
    this.request = request;
  }

  /** Looks through files until it has the listing that is meant, or has seen them all. */
  Choice among(List<Input> files) throws IOException {
    for (Input file : Lookalikes.foremost(files)) {
      offer(file);
    }
    return amongListings(files);
  }

  /** Does the same with only those that are listings by their content. */
  Choice amongListings(List<Input> files) throws IOException {
    for (Input file : Lookalikes.visible(files)) {
      if (!matches() && !seen.contains(file.name()) && Lookalikes.isListing(file)) {
        offer(file);
      }
    }
    return this;
  }

  void offer(Input file) throws IOException {
    if (matches()) {
      return;
    }
    seen.add(file.name());
    try {
      Listing listing = file.read(request.wordlist());
      Comparison own = request.phrase() == null ? null : request.phrase().compare(listing);
      if (closest == null || (own != null && own.isCloserThan(requireNonNull(comparison)))) {
        closest = listing;
        comparison = own;
      }
    } catch (BadInputException e) {
      malformed = malformed == null || malformed instanceof Digests.OtherHash ? e : malformed;
    }
  }

  boolean matches() {
    return comparison != null && comparison.matches();
  }

  boolean isClose() {
    return comparison != null && comparison.isClose();
  }

  boolean isEmpty() {
    return seen.isEmpty();
  }

  /**
   * Returns the listing that matches, or else the one that comes closest.
   *
   * @throws BadInputException if one that cannot be read may be the one that is meant
   */
  Listing listing() {
    if (malformed != null && !isClose()) {
      throw malformed;
    }
    return requireNonNull(closest);
  }

  Selection selection() {
    return isEmpty() ? Selection.NONE : new Selection(listing(), "", List.of());
  }
}
