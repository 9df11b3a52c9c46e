package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.Recogniser;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the listing that a request means from several files: by the phrase, or as the only one. */
final class Choice {
  private static final int MOST_NAMES = 5;

  private final Request request;
  private final List<String> names = new ArrayList<>();
  private @Nullable Listing closest;
  private @Nullable Comparison comparison;
  private @Nullable BadInputException malformed;

  Choice(Request request) {
    this.request = request;
  }

  /**
   * Returns the files that have the usual names. They are tried first, which spares reading others.
   */
  static List<Input> named(List<Input> files) {
    List<Input> manifests = withName(files, "(?s)[^.].*\\.words");
    return manifests.isEmpty() ? withName(files, "SHA(256|512)SUMS") : manifests;
  }

  /** macOS leaves a file ._NAME beside each that it copies, so hidden files do not count. */
  private static List<Input> withName(List<Input> files, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return files.stream()
        .filter(
            file -> pattern.matcher(EntryNames.lastPart(file.name().replace('\\', '/'))).matches())
        .toList();
  }

  /** Looks through files until it has the listing that is meant, or has seen them all. */
  Choice among(List<Input> files) throws IOException {
    List<Input> named = named(files);
    for (Input file : named) {
      offer(file);
    }
    Set<String> seen = new HashSet<>(names);
    boolean namesSuffice = request.phrase() == null && !named.isEmpty();
    for (Input file : namesSuffice ? List.<Input>of() : withName(files, "(?s)[^.].*")) {
      if (!matches() && !seen.contains(file.name()) && isListing(file)) {
        offer(file);
      }
    }
    return this;
  }

  /** A folder may hold files that are not the user's to read. */
  private static boolean isListing(Input file) throws InterruptedIOException {
    try {
      return Recogniser.of(file).isListing();
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException unreadable) {
      return false;
    }
  }

  void offer(Input file) throws IOException {
    if (matches()) {
      return;
    }
    names.add(file.name());
    try {
      Listing listing = file.read(request.wordlist());
      Comparison own = request.phrase() == null ? null : request.phrase().compare(listing);
      if (closest == null || (own != null && own.isCloserThan(requireNonNull(comparison)))) {
        closest = listing;
        comparison = own;
      }
    } catch (BadInputException e) {
      malformed = malformed == null ? e : malformed;
    }
  }

  boolean matches() {
    return comparison != null && comparison.matches();
  }

  boolean isClose() {
    return comparison != null && comparison.isClose();
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  /** Says why only the caller can choose, or nothing. */
  String doubt() {
    if (names.size() < 2 || request.phrase() != null) {
      return "";
    }
    return "there are "
        + names.size()
        + " manifests ("
        + names.stream()
            .limit(MOST_NAMES)
            .map(name -> Printable.escape(EntryNames.lastPart(name)))
            .collect(Collectors.joining(", "))
        + ")";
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
}
