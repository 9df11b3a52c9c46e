package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileNames;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files in a directory that no entry vouches for. Only what was checked is covered. */
final class Unlisted {
  private final Path root;
  private final boolean hidden;
  private final List<Path> listings = new ArrayList<>();
  private final Set<Path> covered = new HashSet<>();
  private final Set<Path> directories = new HashSet<>();

  Unlisted(Path root, Listing listing) {
    this.root = root;
    hidden = listing.header().hidden();
    for (Listing part : listing.parts()) {
      Path own = fileOf(part);
      if (own != null) {
        covered.add(own);
        listings.add(own);
      }
    }
  }

  /** A listing cannot list itself, or its own signature. */
  private boolean isSignature(Path file) {
    return listings.stream()
            .anyMatch(own -> ListingNames.isSignature(file.toString(), own.toString()))
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** A stream's name is only the caller's word, so the file of that name must have its text. */
  private static @Nullable Path fileOf(Listing listing) {
    try {
      Path known = listing.origin().file();
      Path file = known != null ? known : GivenPaths.of(listing.origin().name());
      boolean isOwn =
          known != null
              || (!listing.origin().name().equals(Listing.Origin.STANDARD_INPUT)
                  && Files.isRegularFile(file)
                  && Input.of(file)
                      .read(listing.header().codec().wordlist().orElse(null))
                      .saysTheSameAs(listing));
      return isOwn ? inRealFolder(file) : null;
    } catch (IOException | BadInputException notItsFile) {
      return null;
    }
  }

  private static Path inRealFolder(Path file) throws IOException {
    return file.toAbsolutePath()
        .resolveSibling("")
        .toRealPath()
        .resolve(requireNonNullElse(file.getFileName(), file));
  }

  /** Notes what stands for an entry: each name that was looked at, and what its link leads to. */
  void cover(Item item, Search<Path> search) {
    for (Search.Candidate<Path> candidate : search.candidates()) {
      coverName(candidate.name());
      coverFile(item, candidate.file());
    }
    // These fail by themselves, and need not be named twice.
    search.obstacles().forEach(obstacle -> coverName(obstacle.name()));
  }

  void coverPlace(Item item, Path place) {
    try {
      covered.add(inRealFolder(place));
      coverFile(item, place.toRealPath());
    } catch (IOException missing) {
      // Then it covers nothing.
    }
  }

  private void coverFile(Item item, Path real) {
    (item.kind() == Entry.Kind.DIRECTORY ? directories : covered).add(real);
  }

  private void coverName(String name) {
    try {
      covered.add(FileNames.resolve(root, name).normalize());
    } catch (IOException noFileName) {
      // Then no file has it.
    }
  }

  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    collect(root, "", false, names);
    return names;
  }

  private void collect(Path folder, String prefix, boolean inListed, List<String> names)
      throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        boolean listed =
            (inListed || directories.contains(folder)) && (hidden || !FileNames.isHidden(file));
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          collect(file, prefix + FileNames.anyNameOf(file) + "/", listed, names);
        } else if (!listed && !covered.contains(file) && !isSignature(file)) {
          names.add(prefix + FileNames.anyNameOf(file));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }
}
