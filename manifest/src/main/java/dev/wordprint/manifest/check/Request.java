package dev.wordprint.manifest.check;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.wordlists.WordTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * All that the caller gave, besides what is to be checked.
 *
 * @param places by entry name, where a file is
 * @param release the {@code group:artifact:version} that the manifest must be of, or empty
 * @param wordlist a list that is not bundled, for reading words
 * @param hashing the threads and the progress
 * @param total told how many bytes there are to hash
 */
public record Request(
    @Nullable Phrase phrase,
    Set<Option> options,
    Map<String, Path> places,
    String release,
    @Nullable WordTable wordlist,
    Importer hashing,
    LongConsumer total) {
  /**
   * What is expected.
   *
   * @param ofList as it is held against a list
   * @param ofContent as it is held against a file, for which its words may be of the caller's list
   * @param mayBeOfAFolder false if it is that of a raw block, as a checksum is
   */
  public record Phrase(ExpectedPhrase ofList, ExpectedPhrase ofContent, boolean mayBeOfAFolder) {
    /** Returns the one that is a manifest's CID. */
    public static Phrase of(Cid cid) {
      ExpectedPhrase phrase = ExpectedPhrase.of(cid.toString());
      return new Phrase(phrase, phrase, false);
    }

    boolean isChecksum() {
      return ofList.isChecksum();
    }
  }

  /** What a caller may ask for. A check that cannot meet one of the demands gives no pass. */
  public enum Option {
    SKIP_MISSING(""),
    DIRECTORY("a directory or a place was named, but no file is looked for there; leave it out"),
    COMPLETE("there is no listed folder to be complete; leave out --complete"),
    HIDDEN("a manifest has its own settings; --hidden goes with --file");

    /** What to say if it is not met; empty if it demands nothing. */
    final String misfit;

    Option(String misfit) {
      this.misfit = misfit;
    }
  }

  /** The request for every file, and for nothing else. */
  public static final Request PLAIN =
      new Request(
          null, Set.of(), Map.of(), "", null, Importer.of(Profile.UNIXFS_V1_2025), bytes -> {});

  public Request with(Option option) {
    Set<Option> all = new TreeSet<>(options);
    all.add(option);
    return new Request(phrase, all, places, release, wordlist, hashing, total);
  }

  public Request withPhrase(@Nullable Phrase other, @Nullable WordTable list) {
    return new Request(other, options, places, release, list, hashing, total);
  }

  public Request withPlaces(Map<String, Path> paths) {
    Request placed = new Request(phrase, options, paths, release, wordlist, hashing, total);
    return paths.isEmpty() ? placed : placed.with(Option.DIRECTORY);
  }

  public Request withRelease(String coordinates) {
    return new Request(phrase, options, places, coordinates, wordlist, hashing, total);
  }

  public Request withHashing(Importer settings, LongConsumer listener) {
    return new Request(phrase, options, places, release, wordlist, settings, listener);
  }

  /** Returns this without an option. */
  public Request without(Option option) {
    Set<Option> rest = new TreeSet<>(options);
    rest.remove(option);
    return new Request(phrase, rest, places, release, wordlist, hashing, total);
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  /** Returns the first demand that is none of those. */
  Optional<Option> beyond(List<Option> met) {
    for (Option option : options) {
      if (!option.misfit.isEmpty() && !met.contains(option)) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }
}
