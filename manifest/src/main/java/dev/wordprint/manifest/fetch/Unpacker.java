package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns one node into its directory, file or link. One thread walks, and the crew writes the files.
 *
 * <p>A few blocks can stand for billions of entries, by linking one child again and again. So what
 * has been met before is first only counted against the limits, and written at the end.
 */
final class Unpacker {
  private static final int MAX_DEPTH = 128;

  /** The most that the links on the way to one entry may take. */
  private static final int MAX_LINK_BYTES = 32 << 20;

  private static final int MAX_KNOWN = 100_000;
  private static final int MAX_POSTPONED = 4096;

  /** What becomes of a hidden file that lies in a directory and does not belong there. */
  enum Hidden {
    REFUSED,
    NAMED,
    IGNORED
  }

  /** What an entry takes, with all that lies below it. */
  private record Weight(long entries, long bytes) {
    Weight plus(Weight other) {
      return new Weight(entries + other.entries, bytes + other.bytes);
    }
  }

  /**
   * Where a node goes.
   *
   * @param held the bytes of links that are held on the way to it
   * @param isCounted whether it has been counted against the limits already
   */
  private record Place(Cid cid, Path path, Feed feed, int depth, long held, boolean isCounted) {}

  /** A directory, and the numbers of its entries that are still to be written. */
  private record Postponed(Place place, BitSet entries) {}

  private final Run run;
  private final CheckedBlocks blocks;
  private final Crew crew;
  private final Hidden hidden;
  private final Map<Cid, Weight> known = new HashMap<>();
  private final List<Postponed> postponed = new ArrayList<>();

  Unpacker(Run run, CheckedBlocks blocks, Crew crew, Hidden hidden) {
    this.run = run;
    this.blocks = blocks;
    this.crew = crew;
    this.hidden = hidden;
  }

  /** Writes a node. A directory must not hold anything else. */
  void write(Cid cid, DagNode node, Path path) throws IOException {
    run.expect(node.links().dagSize());
    write(new Place(cid, path, Feed.NONE, 1, 0, false), node);
    catchUp();
    crew.finish();
  }

  /**
   * Tells whether a file has the CID under some profile. One with other chunks has to be fetched to
   * be compared.
   */
  static boolean isThere(Cid cid, Path path) throws IOException {
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    for (Profile profile :
        cid.version() == 0
            ? List.of(Profile.UNIXFS_V0_2015)
            : List.of(Profile.UNIXFS_V1_2025, Profile.KUBO_CIDV1)) {
      if (Importer.of(profile).hash(path).cid().equals(cid)) {
        return true;
      }
    }
    return false;
  }

  private Weight write(Place place, DagNode node) throws IOException {
    Weight own = count(place, node.size());
    switch (node.kind()) {
      case FILE ->
          crew.start(
              () -> {
                try (Partial partial = run.destination.partialOf(place.path(), node.size())) {
                  DagFile.write(place.cid(), node, partial, blocks, place.feed());
                  run.destination.commit(partial, place.path());
                }
              });
      case SYMLINK -> {
        byte[] target = new byte[node.data().remaining()];
        node.data().duplicate().get(target);
        String text = DagDirectory.text(place.cid(), target);
        if (text.isEmpty() || text.contains("\0")) {
          throw CheckedBlocks.malformed(place.cid(), "it is a link to no path");
        }
        run.destination.link(place.path(), text);
      }
      case DIRECTORY, SHARD -> {
        return own.plus(directory(place, node));
      }
    }
    return own;
  }

  private Weight directory(Place place, DagNode node) throws IOException {
    if (place.depth() > MAX_DEPTH || place.held() > MAX_LINK_BYTES) {
      throw CheckedBlocks.malformed(
          place.cid(),
          "it lies deeper than the limit of " + MAX_DEPTH + " folders, or of 32 MiB of links");
    }
    if (run.destination.makeFolder(place.path()) || isUntouched(place, node)) {
      return entries(place, node, blocks.feed(place.cid(), node, place.feed()), name -> true, null);
    }
    // Most of a CAR would be there already.
    return entries(place, node, place.feed(), name -> !exists(place.path(), name), null);
  }

  /**
   * Tells whether a folder is still empty, and refuses one that holds what does not belong there.
   */
  private boolean isUntouched(Place place, DagNode node) throws IOException {
    Set<String> strays = run.destination.names(place.path());
    if (strays.isEmpty()) {
      return !run.destination.hasPartialsIn(place.path());
    }
    DagDirectory entries = new DagDirectory(place.cid(), node, blocks, place.feed(), name -> false);
    for (DagDirectory.Entry entry = entries.next(); entry != null; entry = entries.next()) {
      strays.remove(entry.name());
    }
    for (String name : strays) {
      String fault =
          "holds " + Printable.quote(name) + ", which does not belong there, and is kept";
      if (hidden == Hidden.REFUSED || !name.startsWith(".")) {
        throw new Unwritable(place.path(), fault + "; move it away, or name another folder");
      }
      if (hidden == Hidden.NAMED) {
        run.warn(Printable.escape(place.path().toString()) + " " + fault);
      }
    }
    return false;
  }

  /** Writes a directory's entries, or only those with the given numbers. */
  private Weight entries(
      Place place, DagNode node, Feed feed, Predicate<String> isNeeded, @Nullable BitSet only)
      throws IOException {
    DagDirectory entries = new DagDirectory(place.cid(), node, blocks, feed, isNeeded);
    Weight total = new Weight(0, 0);
    BitSet repeated = new BitSet();
    int number = 0;
    for (DagDirectory.Entry entry = entries.next(); entry != null; entry = entries.next()) {
      Cid cid = entry.link().child.cid();
      Path path = Destination.child(place.path(), entry.name());
      Weight weight = place.isCounted() ? null : known.get(cid);
      if (weight != null) {
        spend(weight);
        repeated.set(number);
        total = total.plus(weight);
      } else if (only == null || only.get(number)) {
        long held = place.held() + entries.bytes() + node.links().bytes();
        total =
            total.plus(
                entry(
                    new Place(cid, path, feed, place.depth() + 1, held, place.isCounted()), entry));
      }
      number++;
    }
    if (!repeated.isEmpty()) {
      postponed.add(
          new Postponed(
              new Place(place.cid(), place.path(), feed, place.depth(), 0, true), repeated));
    }
    if (postponed.size() >= MAX_POSTPONED) {
      catchUp();
    }
    return total;
  }

  private Weight entry(Place place, DagDirectory.Entry entry) throws IOException {
    Weight weight;
    if (run.destination.exists(place.path()) && isThere(place.cid(), place.path())) {
      weight = count(place, Files.size(place.path()));
      run.destination.keep(weight.bytes());
    } else {
      weight = write(place, entry.link().node());
    }
    if (known.size() < MAX_KNOWN) {
      known.put(place.cid(), weight);
    }
    return weight;
  }

  private void catchUp() throws IOException {
    List<Postponed> due = List.copyOf(postponed);
    postponed.clear();
    for (Postponed folder : due) {
      Place place = folder.place();
      entries(
          place,
          blocks.node(place.cid(), place.feed()),
          place.feed(),
          name -> false,
          folder.entries());
    }
  }

  private Weight count(Place place, long bytes) {
    Weight weight = new Weight(place.depth() > 1 ? 1 : 0, bytes);
    if (!place.isCounted()) {
      spend(weight);
    }
    return weight;
  }

  private void spend(Weight weight) {
    run.budget.entries.spend(weight.entries());
    run.budget.content.spend(weight.bytes());
  }

  private static boolean exists(Path folder, String name) {
    try {
      return Files.exists(Destination.child(folder, name), LinkOption.NOFOLLOW_LINKS);
    } catch (IOException noName) {
      return false;
    }
  }
}
