package dev.wordprint.manifest.check;

import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.WordTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * All that the caller gave, besides the {@link Subject}.
 *
 * @param directory where the files are, if not beside their listing
 * @param places by entry name, where a file is
 * @param release the {@code group:artifact:version} that the listing must be of, or empty
 * @param wordlist a list that is not bundled, for reading words
 * @param hashing the threads, the progress and, for a directory by itself, whether hidden entries
 *     count
 * @param total told how many bytes there are to hash
 */
public record Request(
    @Nullable Expectation phrase,
    @Nullable Path directory,
    Map<String, Path> places,
    String release,
    boolean skipsMissing,
    boolean complete,
    @Nullable WordTable wordlist,
    Importer hashing,
    @Nullable LongConsumer total) {
  /** A demand that not every check can meet. One that is not met leaves no pass. */
  public enum Part {
    DIRECTORY("a directory or a place was named, but no file is looked for there; leave it out"),
    COMPLETE("there is no listed folder to be complete; leave out --complete"),
    HIDDEN("a manifest has its own settings; --hidden goes with --file");

    final String misfit;

    Part(String misfit) {
      this.misfit = misfit;
    }
  }

  /** Returns the request for every file, and for nothing else. */
  public static Request expecting(Expectation phrase, Importer hashing) {
    return new Request(phrase, null, Map.of(), "", false, false, null, hashing, null);
  }

  Request withoutPhrase() {
    return new Request(
        null, directory, places, release, skipsMissing, complete, wordlist, hashing, total);
  }

  /** Returns the demands that are none of those. */
  List<Part> beyond(List<Part> met) {
    List<Part> parts = new ArrayList<>();
    if (directory != null || !places.isEmpty()) {
      parts.add(Part.DIRECTORY);
    }
    if (complete) {
      parts.add(Part.COMPLETE);
    }
    if (hashing.hidden()) {
      parts.add(Part.HIDDEN);
    }
    parts.removeAll(met);
    return parts;
  }

  /** Returns how to hash the files of a listing. */
  public Importer hashing(Listing listing) {
    return hashing.withProfile(listing.header().profile()).withHidden(listing.header().hidden());
  }

  void announce(long bytes) {
    if (total != null) {
      total.accept(bytes);
    }
  }
}
