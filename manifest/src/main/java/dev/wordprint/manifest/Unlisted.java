package dev.wordprint.manifest;

import dev.wordprint.files.FileNames;
import dev.wordprint.files.GivenPaths;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the files in a directory that no entry vouches for. */
final class Unlisted {
  private final Set<Path> covered = new HashSet<>();
  private final Set<Path> directories = new HashSet<>();
  private final Set<String> listedNames = new HashSet<>();
  private final boolean hidden;

  /** The manifest cannot list itself, or its own signature. */
  Unlisted(Manifest manifest) {
    hidden = manifest.header().hidden();
    for (Entry entry : manifest.entries()) {
      if (entry.kind() != Entry.Kind.CID) {
        listedNames.add(entry.name().replaceFirst("^\\./", ""));
      }
    }
    try {
      Path own = GivenPaths.of(manifest.origin().name());
      Path real =
          own.toAbsolutePath()
              .resolveSibling("")
              .toRealPath()
              .resolve(String.valueOf(own.getFileName()));
      if (Files.isRegularFile(real)) {
        Stream.of("", ".asc", ".sig")
            .forEach(suffix -> covered.add(real.resolveSibling(real.getFileName() + suffix)));
      }
    } catch (IOException notFromAFile) {
      covered.clear();
    }
  }

  /** Notes where an entry was found, which may be under another name. */
  void cover(Entry entry, Path found) {
    (entry.kind() == Entry.Kind.DIRECTORY ? directories : covered).add(found);
  }

  List<String> in(Path root) throws IOException {
    List<String> names = new ArrayList<>();
    collect(root, "", false, names);
    names.removeIf(listedNames::contains);
    Collections.sort(names);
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
        } else if (!listed && !covered.contains(file)) {
          names.add(prefix + FileNames.anyNameOf(file));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }
}
