package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says where an entry's file is. It never stops at the first file that it finds, since an intact
 * copy would then hide a changed one.
 *
 * @param <F> what stands for a file
 */
final class Locator<F> {
  private static final String TIME = "\\d{8}\\.\\d{6}";

  private final Tree<F> tree;
  private final Listing listing;
  private final String listingName;
  private final Map<Listing, Arrivals> arrivals = new HashMap<>();
  private @Nullable List<String> freeNames;
  private @Nullable FinalNames finalNames;

  Locator(Tree<F> tree, Listing listing) {
    this.tree = tree;
    this.listing = listing;
    listingName = listing.fileName();
    for (Listing part : listing.parts()) {
      arrivals.put(part, new Arrivals(tree, part));
    }
  }

  Search<F> find(Item item) throws InterruptedIOException {
    Search<F> search = new Search<>();
    boolean escapes = EntryNames.escapes(item.name());
    // A checksum file often has the paths of the machine that wrote it.
    if (!escapes || item.isChecksum()) {
      search(item, !escapes, search);
    }
    boolean climbs =
        !item.isChecksum() || EntryNames.parts(item.name().replace('\\', '/')).contains("..");
    if (escapes && climbs && search.isEmpty()) {
      search.obstacles().add(obstacle(item.name(), escaping()));
    }
    return search;
  }

  private void search(Item item, boolean hasPlace, Search<F> search) throws InterruptedIOException {
    if (hasPlace) {
      look(item.name(), search);
    }
    boolean isInPlace = !search.isEmpty();
    try {
      Arrivals own = requireNonNull(arrivals.get(listing.partOf(item)));
      Set<String> names = new LinkedHashSet<>();
      for (String name : hasPlace ? otherNames(item) : Set.<String>of()) {
        names.add(name);
        own.addVariants(EntryNames.normal(name), names);
      }
      for (String name : names) {
        if (isFree(name)) {
          look(name, search);
        }
      }
      for (String name : own.of(item, isInPlace)) {
        // Another list may know a missing file by the name under which it has arrived.
        if (!names.contains(name) && (!isInPlace || isFree(name))) {
          look(name, search);
          search
              .candidates()
              .removeIf(found -> found.name().equals(name) && tree.isFolder(found.file()));
        }
      }
      // Where no name tells, the content may.
      List<String> copies =
          search.isEmpty() && Coordinates.of(item.artifact()).isPresent()
              ? holding(item)
              : List.of();
      if (!copies.isEmpty()) {
        look(copies.get(0), search);
      }
    } catch (IOException | BadInputException e) {
      search.obstacles().add(obstacle(item.name(), e));
    }
  }

  static BadInputException escaping() {
    return new BadInputException(
        "the name is absolute or has `..`, and verify reads nothing outside its directory;"
            + " distrust this manifest");
  }

  private void look(String name, Search<F> search) throws InterruptedIOException {
    try {
      F file = tree.at(name);
      if (file != null) {
        search.candidates().add(new Search.Candidate<>(name, file));
      }
    } catch (IOException | BadInputException e) {
      search.obstacles().add(obstacle(name, e));
    }
  }

  private static Search.Obstacle obstacle(String name, Exception cause)
      throws InterruptedIOException {
    if (cause instanceof InterruptedIOException interrupted) {
      throw interrupted;
    }
    return cause instanceof IOException io
        ? new Search.Obstacle(name, Finding.Status.UNREADABLE, FileErrors.describe(io))
        : new Search.Obstacle(name, Finding.Status.REFUSED, String.valueOf(cause.getMessage()));
  }

  private Set<String> otherNames(Item item) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    if (item.isChecksum() && !EntryNames.lastPart(item.name()).isBlank()) {
      // A checksum file cannot quote a name, so spaces around one may be an editor's.
      names.add(item.name().strip());
    }
    Coordinates artifact = Coordinates.of(item.artifact()).orElse(null);
    if (artifact != null && !EntryNames.escapes(artifact.folder() + "/" + artifact.ending())) {
      for (String folder : List.of(EntryNames.folder(item.name()), artifact.folder() + "/")) {
        names.add(folder + EntryNames.lastPart(item.name()));
        for (String name : artifact.deployedNames(snapshotBuild(folder, artifact))) {
          names.add(folder + name);
        }
      }
      if (finalNames == null) {
        finalNames = new FinalNames(listing, listingName, this::holding);
      }
      names.addAll(finalNames.of(item, artifact));
    }
    names.remove(item.name());
    return names;
  }

  /** Tells whether a name that was worked out may be an entry's, as it is no other's. */
  boolean isFree(String name) {
    String normal = EntryNames.normal(name);
    for (Arrivals part : arrivals.values()) {
      if (part.isListed(normal)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the time and number of the module's build that goes with the manifest, or none. The
   * modules of one build share its time, but each counts for itself, and on Maven 4 some plugins
   * count each file. Where the manifest's name has no time, the module's latest build is meant.
   */
  private List<String> snapshotBuild(String folder, Coordinates artifact) throws IOException {
    if (!artifact.isSnapshot()) {
      return List.of();
    }
    Matcher own = Pattern.compile("-(" + TIME + ")-\\d+").matcher(listingName);
    String time = own.find() ? Pattern.quote(own.group(1)) : TIME;
    Pattern build =
        Pattern.compile(Pattern.quote(artifact.snapshotStem()) + "((" + time + ")-(\\d{1,9}))[-.]");
    List<String> names = tree.names(folder);
    return names.stream()
        .map(build::matcher)
        .filter(Matcher::lookingAt)
        .max(
            Comparator.comparing((Matcher name) -> name.group(2))
                .thenComparing(
                    name ->
                        names.contains(artifact.snapshotStem() + name.group(1) + artifact.ending()))
                .thenComparing(name -> Integer.parseInt(name.group(3))))
        .map(name -> List.of(name.group(1)))
        .orElse(List.of());
  }

  /** Returns the files at the top that no entry names, and that have an artifact's content. */
  private List<String> holding(Item item) throws IOException {
    if (freeNames == null) {
      freeNames = tree.names("").stream().filter(this::isFree).toList();
    }
    List<String> names = new ArrayList<>();
    String ending = Coordinates.of(item.artifact()).orElseThrow().ending();
    for (String name : freeNames) {
      if (name.endsWith(ending) && tree.holds(name, item)) {
        names.add(name);
      }
    }
    return names;
  }
}
