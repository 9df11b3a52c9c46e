package dev.wordprint.manifest.check;

import static dev.wordprint.manifest.text.ListingNames.folder;

import dev.wordprint.manifest.place.Arrivals;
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
import java.util.function.Predicate;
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
    Map<String, BadInputException> faults = new LinkedHashMap<>();
    List<Listing> read = read(usual, request, faults);
    List<Input> lists = new ArrayList<>(Lookalikes.unusual(files, usual, read));
    read.addAll(read(lists, request, faults));
    lists.addAll(usual);
    keepOutermost(read, faults);
    requireReadable(read, faults);
    if (read.stream().anyMatch(list -> Lookalikes.isMain(list.fileName()))) {
      dropStrangers(read, files);
    }
    boolean areAlike =
        read.stream().allMatch(list -> list.checksumFile() != null)
            && read.stream().map(list -> folder(list.origin().name())).distinct().count() == 1;
    if (read.size() > 1 && !areAlike) {
      return inDoubt(read.stream().map(list -> list.origin().name()).toList());
    }
    return read.isEmpty() ? NONE : of(read, lists);
  }

  /** Adds to the evidence which listings were left out. */
  Evidence noteIn(Evidence evidence) {
    List<String> names = unused.stream().map(ListingNames::fileName).toList();
    return names.isEmpty()
        ? evidence
        : evidence.noting("The files were not held against " + Summary.some(names));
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

  /** Returns the lists that can be read, and adds the others' faults by their paths. */
  private static List<Listing> read(
      List<Input> lists, Request request, Map<String, BadInputException> faults)
      throws IOException {
    List<Listing> read = new ArrayList<>();
    for (Input list : lists) {
      try {
        read.add(list.read(request.wordlist()));
      } catch (BadInputException e) {
        faults.put(list.name(), e);
      }
    }
    return read;
  }

  /** In a chosen folder, as in one on disk, the lists of the folders below are only files. */
  private static void keepOutermost(List<Listing> read, Map<String, BadInputException> faults) {
    Set<String> folders = new HashSet<>();
    read.forEach(list -> folders.add(folder(list.origin().name())));
    Predicate<String> isBelow =
        path ->
            folders.stream()
                .anyMatch(above -> path.startsWith(above) && !folder(path).equals(above));
    read.removeIf(list -> isBelow.test(list.origin().name()));
    faults.keySet().removeIf(isBelow);
  }

  /**
   * A list that cannot be read is an error, unless there is a better one: any, if it has only other
   * hashes, or else a main list, if that has it as a file or its name is no list's.
   */
  private static void requireReadable(List<Listing> read, Map<String, BadInputException> faults) {
    for (Listing list : faults.isEmpty() ? List.<Listing>of() : read) {
      faults.values().removeIf(Digests.OtherHash.class::isInstance);
      if (Lookalikes.isMain(list.fileName())) {
        faults.keySet().removeIf(path -> !ListingNames.isListing(path));
        String folder = folder(list.origin().name());
        list.items().forEach(item -> faults.remove(folder + EntryNames.normal(item.name())));
      }
    }
    if (!faults.isEmpty()) {
      throw faults.values().iterator().next();
    }
  }

  /**
   * A main list says what must be there. It leaves out a manifest under another name, and a side
   * file without its file.
   */
  private static void dropStrangers(List<Listing> lists, List<Input> files) {
    List<String> present = files.stream().map(file -> ListingNames.fileName(file.name())).toList();
    lists.removeIf(
        list -> {
          String subject = ListingNames.subjectOf(list.fileName());
          return list.checksumFile() == null
              || (!subject.isEmpty()
                  && present.stream().noneMatch(name -> Arrivals.mayBe(name, subject))
                  && list.items().stream().map(Item::name).allMatch(subject::equals));
        });
  }
}
