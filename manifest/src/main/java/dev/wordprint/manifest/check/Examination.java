package dev.wordprint.manifest.check;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.place.Place;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence on one listing: compares its phrase, and hashes every candidate. */
public final class Examination {
  /** So many at a time, so that the largest manifest needs no path for each entry at once. */
  private static final int BATCH = 8192;

  private final Request request;
  private final Listing listing;
  private final List<Request.Part> met;
  private final @Nullable Comparison phrase;

  /** Starts with the phrase; the parts are the demands that the caller's place will meet. */
  public Examination(Request request, Listing listing, List<Request.Part> met) throws IOException {
    this(
        request, listing, met, request.phrase() == null ? null : request.phrase().compare(listing));
  }

  private Examination(
      Request request, Listing listing, List<Request.Part> met, @Nullable Comparison phrase) {
    this.request = request;
    this.listing = listing;
    this.met = met;
    this.phrase = phrase;
  }

  /** Narrows it to some of the listing's entries, which its phrase covers. */
  Examination of(Listing some) {
    return new Examination(request, some, met, phrase);
  }

  /** Returns the evidence on files that the listing does not have. */
  Evidence ofNoEntry(Others others) {
    return of(new Listing(listing.header(), List.of(), listing.origin())).with(List.of(), others);
  }

  /** Tells whether the files could still make a difference. */
  public boolean needsFiles() {
    return (phrase == null || phrase.matches()) && request.beyond(met).isEmpty();
  }

  /** Returns the evidence of an examination that needs no files. */
  public Evidence withoutFiles() {
    return with(List.of(), Others.NONE);
  }

  /** Returns the evidence with one list of results for each item. */
  public Evidence with(List<List<Result>> results, Others others) {
    return new Evidence(
        listing.origin().name(),
        listing,
        met,
        phrase,
        results,
        others,
        "",
        listing.origin().notes());
  }

  public <F> Evidence in(Place<F> place, Hasher<F> hasher) throws IOException {
    if (!needsFiles()) {
      return withoutFiles();
    }
    request.announce(listing.bytes());
    List<Item> items = listing.items();
    List<List<Result>> results = new ArrayList<>(items.size());
    while (results.size() < items.size()) {
      int from = results.size();
      results.addAll(
          batch(items.subList(from, Math.min(items.size(), from + BATCH)), place, hasher));
    }
    return with(results, place.others());
  }

  private <F> List<List<Result>> batch(List<Item> items, Place<F> place, Hasher<F> hasher)
      throws IOException {
    List<Search<F>> searches = new ArrayList<>();
    List<Hasher.Job<F>> jobs = new ArrayList<>();
    for (Item item : items) {
      Search<F> search = item.kind() == Entry.Kind.CID ? new Search<>() : place.find(item);
      searches.add(search);
      for (Search.Candidate<F> candidate : search.candidates()) {
        jobs.add(new Hasher.Job<>(item, candidate.file()));
      }
    }
    Iterator<Result> hashed = hasher.run(jobs).iterator();
    List<List<Result>> results = new ArrayList<>();
    for (Item item : items) {
      Search<F> search = searches.get(results.size());
      List<Result> own = new ArrayList<>();
      for (Search.Candidate<F> candidate : search.candidates()) {
        own.add(
            located(attributed(hashed.next(), item), candidate.name(), item, search)
                .at(candidate.path()));
      }
      for (Search.Obstacle obstacle : search.obstacles()) {
        own.add(
            new Result(obstacle.status(), obstacle.detail()).foundAs(obstacle.name(), item.name()));
      }
      if (own.isEmpty() && item.kind() != Entry.Kind.CID) {
        own.add(absence(item, place));
      }
      results.add(List.copyOf(own));
    }
    return results;
  }

  /** Of several listings, the one that a file differs from is named. */
  private Result attributed(Result result, Item item) {
    return result.status() == Finding.Status.CHANGED && listing.parts().size() > 1
        ? result.against(listing.partOf(item).fileName())
        : result;
  }

  /** An artifact needs its folder only as a wrong file among several, to be told from them. */
  private static Result located(Result result, String name, Item item, Search<?> search) {
    return item.artifact().isEmpty()
            || (result.status().isFailure() && search.candidates().size() > 1)
        ? result.foundAs(name, item.name())
        : result.foundAs(EntryNames.lastPart(name), EntryNames.lastPart(item.name()));
  }

  private static Result absence(Item item, Place<?> place) {
    try {
      return Result.missing(place.placeOf(item), place.hint(item));
    } catch (IOException e) {
      return new Result(Finding.Status.UNREADABLE, FileErrors.describe(e));
    }
  }
}
