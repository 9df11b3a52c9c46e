package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.place.OneFile;
import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.manifest.text.Recogniser;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One file, which is held against the phrase or against the listings beside it. Its content never
 * spares it that, since a changed file may have any content.
 */
final class Beside {
  private final Path file;
  private final Path folder;
  private final String name;
  private final Request request;
  private final List<Input> neighbours = new ArrayList<>();
  private final List<Listing> read = new ArrayList<>();
  private final List<Listing> naming = new ArrayList<>();
  private @Nullable BadInputException unusable;

  Beside(Path file, Request request) throws IOException {
    this.file = file;
    this.request = request;
    folder = file.resolveSibling("");
    name = FileNames.anyNameOf(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
    try {
      neighbours.addAll(AnyPath.filesIn(folder, null));
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException unlistable) {
      // Then no listing is known.
    }
    neighbours.removeIf(other -> ListingNames.fileName(other.name()).equals(name));
  }

  /** Returns null if the file is to be read as a listing. */
  @Nullable Evidence examine() throws IOException {
    return request.phrase() == null ? byEveryListing() : byPhrase(request.phrase());
  }

  /** The usual names come first, which spares hashing the file for nothing. */
  private @Nullable Evidence byPhrase(Expectation phrase) throws IOException {
    Choice choice = new Choice(request).amongListings(Lookalikes.foremost(neighbours));
    Optional<Listing> entries = choice.matches() ? entries(choice.listing()) : Optional.empty();
    if (entries.isEmpty() && !Recogniser.isPlain(Input.of(file))) {
      return null;
    }
    if (!choice.isClose()) {
      // Only a listing has files to skip.
      Evidence itself = request.skipsMissing() ? null : new Itself(file).examine(request);
      if (itself != null && requireNonNull(itself.phrase()).isClose()) {
        return itself;
      }
      if (!choice.amongListings(neighbours).isClose()) {
        return itself == null || phrase.isChecksum()
            ? itself
            : itself.noting(
                "If the phrase is that of a whole release, put its manifest beside the file");
      }
      entries = choice.matches() ? entries(choice.listing()) : entries;
    }
    Examination whole = new Examination(request, choice.listing(), List.of());
    return entries.isPresent()
        ? check(whole.of(entries.get()), entries.get())
        : whole.ofNoEntry(new Others(choice.matches() ? List.of(name) : List.of(), List.of()));
  }

  private @Nullable Evidence byEveryListing() throws IOException {
    List<Input> usual = Lookalikes.usual(neighbours);
    for (Input other : usual) {
      offer(other);
    }
    // What is named as a list mostly is one, and its many files need not be opened twice.
    for (Input other :
        ListingNames.isListing(name)
            ? List.<Input>of()
            : Lookalikes.unusual(neighbours, usual, read)) {
      offer(other);
    }
    if (naming.isEmpty()) {
      if (Recogniser.of(Input.of(file)) != Recogniser.Kind.PLAIN) {
        return null;
      }
      throw unlisted();
    }
    Listing entries = Listing.joined(naming);
    Evidence evidence = check(new Examination(request, entries, List.of()), entries);
    boolean isRight =
        evidence.results().stream()
            .flatMap(List::stream)
            .noneMatch(result -> result.status().isFailure());
    return isRight && Recogniser.isListing(Input.of(file)) ? null : evidence;
  }

  /** A listing that cannot be read stops the check, unless it is plainly of other files. */
  private void offer(Input other) throws IOException {
    try {
      Listing listing = other.read(request.wordlist());
      read.add(listing);
      entries(listing).ifPresent(naming::add);
    } catch (BadInputException e) {
      if (Lookalikes.mayBeOf(other, name)) {
        if (!(e instanceof Digests.OtherHash)) {
          throw e;
        }
        unusable = e;
      }
    }
  }

  private BadInputException unlisted() throws IOException {
    if (unusable != null) {
      return unusable;
    }
    try {
      Input.of(file).read(request.wordlist());
    } catch (Digests.OtherHash e) {
      return e;
    } catch (BadInputException noListing) {
      // As the recogniser has said.
    }
    return new BadInputException(
        Printable.escape(file.toString())
            + ": this is no manifest or checksum file, and no readable one beside it lists it; put"
            + " one there, or give the file's phrase or checksum with --expect");
  }

  /** Returns those of a listing's entries that the file must be. */
  private Optional<Listing> entries(Listing listing) throws IOException {
    Folder place = new Folder(folder, listing, Map.of(), false);
    Set<Item> own = new HashSet<>();
    for (Item item : listing.items()) {
      if (OneFile.isAmong(place, item, name)) {
        own.add(item);
      }
    }
    return listing.only(own::contains);
  }

  private Evidence check(Examination examination, Listing entries) throws IOException {
    Hasher<Path> eachByItsListing =
        jobs -> {
          List<Result> results = new ArrayList<>();
          for (Hasher.Job<Path> job : jobs) {
            results.addAll(
                new FileHasher(request.hashing(entries.partOf(job.item()))).run(List.of(job)));
          }
          return results;
        };
    return examination
        .in(new OneFile(name, file), eachByItsListing)
        .noting(
            "Only "
                + Printable.escape(name)
                + " was checked, against "
                + Summary.some(entries.parts().stream().map(Listing::fileName).toList()));
  }
}
