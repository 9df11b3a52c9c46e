package dev.wordprint.manifest.check;

import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What several files are checked by. Without a phrase to choose, that is their one manifest, or
 * else all their checksum files as one.
 *
 * @param listing null if there is none, or a doubt
 * @param doubt why only the caller can choose, or empty
 * @param unused the paths of what looks like a listing, but is no part of this one
 */
record Selection(@Nullable Listing listing, String doubt, List<String> unused) {
  static final Selection NONE = new Selection(null, "", List.of());

  static Selection withoutPhrase(List<Input> files, Request request) throws IOException {
    List<Input> usual = Lookalikes.usual(files);
    List<Input> manifests = Lookalikes.manifests(files);
    if (manifests.size() > 1) {
      return inDoubt(manifests.stream().map(Input::name).toList());
    }
    if (manifests.size() == 1) {
      return of(List.of(manifests.get(0).read(request.wordlist())), usual);
    }
    Set<Input> lists = new LinkedHashSet<>(usual);
    boolean hasMain = !Lookalikes.foremost(files).isEmpty();
    for (Input file : hasMain ? List.<Input>of() : Lookalikes.visible(files)) {
      if (!lists.contains(file) && Lookalikes.isListing(file)) {
        lists.add(file);
      }
    }
    List<Listing> read = readable(outermost(lists), request);
    if (hasMain) {
      dropOrphans(read, files);
    }
    boolean areAlike =
        read.stream().allMatch(list -> list.checksumFile() != null)
            && read.stream().map(list -> folder(list.origin().name())).distinct().count() == 1;
    if (read.size() > 1 && !areAlike) {
      return inDoubt(read.stream().map(list -> list.origin().name()).toList());
    }
    return read.isEmpty() ? NONE : of(read, List.copyOf(lists));
  }

  /** Adds to the evidence which listings were left out. */
  Evidence noteIn(Evidence evidence) {
    List<String> names = unused.stream().map(ListingNames::fileName).toList();
    return names.isEmpty()
        ? evidence
        : evidence.noting(
            "The files were not held against "
                + Summary.some(names)
                + (names.size() == 1 ? "; name it" : "; name each")
                + " to do that");
  }

  private static Selection of(List<Listing> used, List<Input> all) {
    Set<String> unused = new LinkedHashSet<>(all.stream().map(Input::name).toList());
    used.forEach(listing -> unused.remove(listing.origin().name()));
    return new Selection(Listing.joined(used), "", List.copyOf(unused));
  }

  private static Selection inDoubt(List<String> paths) {
    List<String> names = paths.stream().map(ListingNames::fileName).toList();
    return new Selection(
        null, "there are " + names.size() + " manifests (" + Summary.some(names) + ")", List.of());
  }

  /** In a chosen folder, as in one on disk, the lists of the folders below are only files. */
  private static List<Input> outermost(Set<Input> lists) {
    List<String> folders = lists.stream().map(list -> folder(list.name())).distinct().toList();
    return lists.stream()
        .filter(
            list ->
                folders.stream()
                    .noneMatch(
                        above ->
                            folder(list.name()).startsWith(above)
                                && !folder(list.name()).equals(above)))
        .toList();
  }

  /**
   * Reads lists. One that cannot be read is an error, unless there is a better one: any, if it has
   * only other hashes, or else one that lists it as a file.
   */
  private static List<Listing> readable(List<Input> lists, Request request) throws IOException {
    List<Listing> read = new ArrayList<>();
    Map<String, BadInputException> faults = new LinkedHashMap<>();
    for (Input list : lists) {
      try {
        read.add(list.read(request.wordlist()));
      } catch (BadInputException e) {
        faults.put(ListingNames.fileName(list.name()), e);
      }
    }
    for (Listing listing : faults.isEmpty() ? List.<Listing>of() : read) {
      faults.values().removeIf(Digests.OtherHash.class::isInstance);
      if (Lookalikes.isMain(listing.fileName())) {
        listing.items().forEach(item -> faults.remove(EntryNames.normal(item.name())));
      }
    }
    if (!faults.isEmpty()) {
      throw faults.values().iterator().next();
    }
    return read;
  }

  /** Beside a main list, which says what must be there, a side file without its file is left. */
  private static void dropOrphans(List<Listing> lists, List<Input> files) {
    Set<String> present = new HashSet<>();
    for (Input file : files) {
      present.add(EntryNames.unnumbered(ListingNames.fileName(file.name())));
    }
    lists.removeIf(
        list -> {
          String subject = ListingNames.subjectOf(list.fileName());
          return !subject.isEmpty()
              && !present.contains(subject)
              && list.items().stream().map(Item::name).allMatch(subject::equals);
        });
  }

  private static String folder(String path) {
    return path.substring(0, path.length() - ListingNames.fileName(path).length());
  }
}
