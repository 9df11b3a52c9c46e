package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.files.FileNames;
import dev.wordprint.files.SymbolicLinks;
import dev.wordprint.manifest.Fetcher;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The output folder. Nothing goes outside it, through a link or over a file. Thread-safe. */
final class Destination {
  private static final int FOLDERS_KNOWN = 256;

  private final Path root;
  private final Fetcher.Listener listener;

  /** What starts the name of each partial file of this CID. */
  private final String prefix;

  /** For the latest folders, names in them exactly as they are spelled. */
  private final Map<Path, Set<String>> listings = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<Path> leftovers = new HashSet<>();
  private long written;
  private long kept;

  Destination(Path directory, Cid cid, Fetcher.Listener listener) throws IOException {
    root =
        Files.isDirectory(directory)
            ? directory.toRealPath()
            : Files.createDirectories(directory).toRealPath();
    this.listener = listener;
    prefix = ".words-" + hash(cid.toString()) + "-";
  }

  Path root() {
    return root;
  }

  synchronized long written() {
    return written;
  }

  synchronized long kept() {
    return kept;
  }

  /** Opens the partial file of a path. It lies in the same folder, and so on the same mount. */
  Partial partialOf(Path path) throws IOException {
    return partial(requireNonNull(path.getParent()), FileNames.anyNameOf(path));
  }

  /**
   * Opens the partial file of a path for a file of some size. It starts as a copy of a file that is
   * there, so that one whose chunks no profile has can be checked without being downloaded again.
   */
  Partial partialOf(Path path, long size) throws IOException {
    boolean isThere = holdsFile(path);
    if (isThere && Files.size(path) != size) {
      throw Unwritable.differing(path);
    }
    Partial partial = partialOf(path);
    try (InputStream present =
        isThere && partial.size() == 0
            ? Files.newInputStream(path)
            : InputStream.nullInputStream()) {
      present.transferTo(partial);
      return partial;
    } catch (IOException e) {
      partial.close();
      throw e;
    }
  }

  Partial partial(Path folder, String purpose) throws IOException {
    return Partial.lasting(folder.resolve(prefix + hash(purpose) + ".part"), listener);
  }

  Partial scratch() {
    return Partial.scratch(root.resolve(prefix + "scratch"));
  }

  /** Returns where an entry goes, and makes the folders above it. */
  Path placeOf(List<String> parts) throws IOException {
    Path path = root;
    for (String part : parts) {
      if (!path.equals(root)) {
        makeFolder(path);
      }
      path = child(path, part);
    }
    return path;
  }

  static Path child(Path folder, String name) throws IOException {
    Path path =
        name.isEmpty()
                || name.equals(".")
                || name.equals("..")
                || name.contains("/")
                || name.contains("\0")
            ? folder
            : FileNames.resolve(folder, name);
    // On Windows, a colon names a stream inside another file.
    if (!folder.equals(path.getParent())
        || (name.contains(":") && folder.getFileSystem().getSeparator().equals("\\"))) {
      throw new Hopeless(
          Printable.quote(name)
              + " is not a name within one folder, so nothing is written there; distrust this"
              + " content");
    }
    return path;
  }

  /** Lists a folder, and notes the partial files in it for {@link #tidy}. */
  synchronized Set<String> names(Path folder) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : FileNames.list(folder)) {
      String name = FileNames.anyNameOf(file);
      if (name.startsWith(prefix)) {
        leftovers.add(file);
      } else {
        names.add(name);
      }
    }
    return names;
  }

  /** Tells whether partial files were seen when a folder was listed. */
  synchronized boolean hasPartialsIn(Path folder) {
    return leftovers.stream().anyMatch(file -> folder.equals(file.getParent()));
  }

  /** Removes the partial files of this CID that were seen, unless a fetch is writing them. */
  synchronized void tidy() throws IOException {
    for (Path leftover : leftovers) {
      try (Claim claim = Claim.existing(leftover)) {
        if (claim != null) {
          claim.delete();
        }
      }
    }
    leftovers.clear();
  }

  /** Tells whether the folder is new. */
  synchronized boolean makeFolder(Path path) throws IOException {
    try {
      if (!exists(path)) {
        made(Files.createDirectory(path));
        return true;
      }
    } catch (FileAlreadyExistsException byAnotherFetch) {
      exists(path);
    }
    if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
      throw new Unwritable(
          path,
          "is a link or a file where a folder belongs, and nothing is written through it; move it"
              + " away");
    }
    return false;
  }

  /** Tells whether there is a regular file. Anything else that is there differs. */
  boolean holdsFile(Path path) throws IOException {
    boolean exists = exists(path);
    if (exists && !Files.isRegularFile(path, NOFOLLOW_LINKS)) {
      throw Unwritable.differing(path);
    }
    return exists;
  }

  /** Gives a file that has been checked its name, unless the same bytes have it already. */
  void commit(Partial partial, Path path) throws IOException {
    partial.discard();
    synchronized (this) {
      if (!holdsFile(path) && partial.moveTo(path)) {
        made(path);
        written++;
        return;
      }
    }
    if (!holdsFile(path)) {
      throw Unwritable.differing(path);
    }
    try (InputStream present = Files.newInputStream(path)) {
      InputStream brought = partial.read(0);
      for (byte[] piece = {0}; piece.length > 0; ) {
        piece = brought.readNBytes(64 << 10);
        if (!Arrays.equals(piece, present.readNBytes(64 << 10))) {
          throw Unwritable.differing(path);
        }
      }
    }
    keep(partial.size());
  }

  /** Counts a file that is right already. */
  synchronized void keep(long size) {
    kept++;
    listener.present(size);
  }

  synchronized void link(Path path, String target) throws IOException {
    if (exists(path)) {
      if (!SymbolicLinks.leadsTo(path, target)) {
        throw Unwritable.differing(path);
      }
      kept++;
    } else if (SymbolicLinks.create(path, target)) {
      made(path);
      written++;
    } else {
      throw new Unwritable(
          path,
          "is a link to "
              + Printable.quote(target)
              + ", which Java cannot write exactly here; unpack it with an IPFS node");
    }
  }

  /** Tells whether something is there, which must then have exactly that name. */
  synchronized boolean exists(Path path) throws IOException {
    if (!Files.exists(path, NOFOLLOW_LINKS)) {
      return false;
    }
    Path folder = requireNonNull(path.getParent());
    String name = FileNames.anyNameOf(path);
    if (listings.getOrDefault(folder, Set.of()).contains(name)) {
      return true;
    }
    Set<String> names = names(folder);
    if (!names.contains(name)) {
      throw new Unwritable(
          path,
          "collides with another name on this file system, such as one in other letter case; fetch"
              + " to one that tells them apart");
    }
    listings.put(folder, names);
    if (listings.size() > FOLDERS_KNOWN) {
      listings.remove(listings.keySet().iterator().next());
    }
    return true;
  }

  private void made(Path path) {
    Set<String> names = listings.get(path.getParent());
    if (names != null) {
      names.add(FileNames.anyNameOf(path));
    }
  }

  private static String hash(String text) {
    return HexFormat.of().formatHex(Fingerprint.sha256().digest(text.getBytes(UTF_8)), 0, 8);
  }
}
