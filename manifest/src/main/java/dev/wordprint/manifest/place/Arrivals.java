package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names under which the files of one listing may have arrived: as a release page or a browser
 * has changed them, or without the folders of the machine that built them.
 */
public final class Arrivals {
  private static final int MOST_FOLDERS = 16;

  /** What a list that was written by hand may have around a name: a size, marks or a remark. */
  private static final Pattern TRIMMINGS =
      Pattern.compile("^(?:\\d++\\s++|- )?[*\"'`]*+|[\"'`]?(?:\\s++#.*)?$");

  private final Tree<?> tree;
  private final Listing listing;
  private final Set<String> listed = new HashSet<>();

  /** By folder, the files that no entry names, each under all its earlier names. */
  private final Map<String, Map<String, List<String>>> strangers = new HashMap<>();

  private final Map<String, Optional<String>> owners = new HashMap<>();
  private @Nullable Map<String, List<Item>> claims;

  Arrivals(Tree<?> tree, Listing listing) {
    this.tree = tree;
    this.listing = listing;
    for (Item item : listing.items()) {
      listed.add(EntryNames.normal(item.name()));
    }
  }

  /** Tells whether a normal name is an entry's own. */
  boolean isListed(String name) {
    return listed.contains(name);
  }

  /** Returns the files that must be an entry's, besides the one at its own name. */
  List<String> of(Item item, boolean isInPlace) throws IOException {
    List<String> names = new ArrayList<>(0);
    for (String name : guesses(item, isInPlace)) {
      if (owner(name).map(EntryNames.normal(item.name())::equals).orElse(true)) {
        names.add(name);
      }
    }
    return names;
  }

  /**
   * Where several entries may have become one name, the content tells whose the file is. If it is
   * that of none, it counts against them all.
   */
  private Optional<String> owner(String name) throws IOException {
    if (claims == null) {
      Map<String, List<Item>> all = new HashMap<>();
      for (Item item : listing.items()) {
        for (String guess : guesses(item, isTaken(item.name()))) {
          all.computeIfAbsent(guess, key -> new ArrayList<>()).add(item);
        }
      }
      claims = all;
    }
    if (!owners.containsKey(name)) {
      List<Item> rivals = claims.getOrDefault(name, List.of());
      Optional<String> owner = Optional.empty();
      boolean disputed = rivals.stream().map(Item::name).distinct().count() > 1;
      // An entry of the file's own folder comes before those whose folders were dropped.
      List<Item> near =
          rivals.stream()
              .filter(
                  rival ->
                      EntryNames.folder(EntryNames.normal(rival.name()))
                          .equals(EntryNames.folder(name)))
              .toList();
      for (Item rival : !disputed ? List.<Item>of() : near.isEmpty() ? rivals : near) {
        if (owner.isEmpty() && tree.holds(name, rival)) {
          owner = Optional.of(EntryNames.normal(rival.name()));
        }
      }
      owners.put(name, owner);
    }
    return requireNonNull(owners.get(name));
  }

  private Set<String> guesses(Item item, boolean isInPlace) throws InterruptedIOException {
    Set<String> names = new LinkedHashSet<>(0);
    if (item.kind() != Entry.Kind.FILE) {
      return names;
    }
    String name = EntryNames.normal(item.name());
    if (!EntryNames.escapes(item.name())) {
      addVariants(name, names);
    }
    // A manifest's folders are meant, so they count as soon as one of them has arrived.
    if (!isInPlace && (item.isChecksum() || !isTaken(EntryNames.folder(name)))) {
      addEndings(item.name().strip(), names);
      if (item.isChecksum() && item.name().length() < 4096) {
        addEndings(TRIMMINGS.matcher(item.name().strip()).replaceAll(""), names);
      }
    }
    String subject = isInPlace || !isAlone(item) ? "" : ListingNames.subjectOf(listing.fileName());
    if (!subject.isEmpty() && !ListingNames.isFormOfManifest(listing.fileName())) {
      addVariants(subject, names);
    }
    return names;
  }

  private void addEndings(String path, Set<String> names) throws InterruptedIOException {
    List<String> parts = EntryNames.parts(path.replace('\\', '/'));
    int first = Math.max(parts.lastIndexOf("..") + 1, parts.size() - MOST_FOLDERS);
    for (int i = first; i < parts.size(); i++) {
      addVariants(String.join("/", parts.subList(i, parts.size())), names);
    }
  }

  /** Tells whether a checksum file is of this one file, and so may be named after it. */
  private boolean isAlone(Item item) {
    return item.isChecksum() && listed.size() == 1;
  }

  /** Adds the files that have a name, or what a release page or a browser makes of it. */
  void addVariants(String name, Set<String> names) throws InterruptedIOException {
    Map<String, List<String>> files = strangers(EntryNames.folder(name));
    if (!files.isEmpty()) {
      String last = EntryNames.lastPart(name);
      names.addAll(files.getOrDefault(last, List.of()));
      for (String asset : EntryNames.asAssets(last)) {
        names.addAll(files.getOrDefault(asset, List.of()));
      }
    }
  }

  private Map<String, List<String>> strangers(String folder) throws InterruptedIOException {
    Map<String, List<String>> files = strangers.get(folder);
    if (files == null) {
      files = new HashMap<>();
      for (String name : namesIn(folder)) {
        String path = folder + name;
        if (!listed.contains(path) && !path.equals(listing.fileName())) {
          for (String earlier : earlierNames(name)) {
            files.computeIfAbsent(earlier, key -> new ArrayList<>()).add(path);
          }
        }
      }
      strangers.put(folder, files);
    }
    return files;
  }

  /** Tells whether a file's name is one that another name may have become on its way. */
  public static boolean mayBe(String arrived, String name) {
    Set<String> earlier = earlierNames(arrived);
    return earlier.contains(name) || EntryNames.asAssets(name).stream().anyMatch(earlier::contains);
  }

  /** Returns a name, and what it was before browsers numbered it or curl kept its escapes. */
  static Set<String> earlierNames(String name) {
    Set<String> names = new HashSet<>();
    String earlier = name;
    while (names.add(earlier)) {
      earlier = EntryNames.unnumbered(earlier);
    }
    try {
      names.add(earlier.contains("%") ? new URI("/" + earlier).getPath().substring(1) : earlier);
    } catch (URISyntaxException noEscape) {
      // Then the percent sign is its own.
    }
    return names;
  }

  /** A folder may let its files be read, but not their names. */
  private List<String> namesIn(String folder) throws InterruptedIOException {
    try {
      return tree.names(folder);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException | BadInputException unlistable) {
      return List.of();
    }
  }

  private boolean isTaken(String name) {
    try {
      return !EntryNames.escapes(name) && (tree.at(name) != null || !tree.names(name).isEmpty());
    } catch (IOException | BadInputException inTheWay) {
      return true;
    }
  }
}
