package dev.wordprint.manifest.packing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.check.DiskCheck;
import dev.wordprint.manifest.check.Evidence;
import dev.wordprint.manifest.check.Examination;
import dev.wordprint.manifest.check.Judge;
import dev.wordprint.manifest.check.Request;
import dev.wordprint.manifest.check.TreeExamination;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.place.ReleaseLayout;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A release as one DAG: a directory with each entry at its name, and the manifest. */
public final class ReleaseCar implements Hasher {
  private static final String REMEDY =
      "restore it, name its directory, or write the manifest again";

  /** Where the root links, by its CID, each entry that does not lie unchanged at its name. */
  private static final String AS_LISTED = ".words-listed";

  /** A folder that the entries' names imply, or an entry. */
  private static final class Tree {
    final SortedMap<String, Tree> children = new TreeMap<>();
    @Nullable Link link;
  }

  private final Importer importer;
  private final Packer packer;
  private final Tree root = new Tree();
  private final Map<Cid, List<Directory.Child>> directories = new HashMap<>();
  private final List<Link> displaced = new ArrayList<>();

  private ReleaseCar(Importer importer, Blocks blocks) {
    this.importer = importer;
    packer =
        new Packer(
            importer, blocks, (directory, children) -> directories.put(cidOf(directory), children));
  }

  /** Writes the CAR, if the files that go into it pass the request. */
  public static Cid write(Listing manifest, Request given, Path directory, Path car)
      throws IOException {
    if (!manifest.isManifest()) {
      throw new BadInputException("a checksum file has no CIDs to make a CAR of; give a manifest");
    }
    Request request = given.without(Request.Option.SKIP_MISSING);
    Evidence.Subject subject = Examination.subject(request, manifest, TreeExamination.MET);
    if (!Examination.needsFiles(request, subject)) {
      Judge.requirePass(request, Evidence.withoutFiles(subject, manifest), REMEDY);
    }
    // The search comes first: the CAR must not replace a file, nor its own count as unlisted.
    TreeExamination tree =
        new DiskCheck(request, directory).examination(List.of(manifest), directory);
    Map<Entry, Search> searches = new HashMap<>();
    List<Path> files = new ArrayList<>();
    for (Entry entry : manifest.entries()) {
      ReleaseLayout.partsOf(entry);
      Search search = entry.kind() == Entry.Kind.CID ? new Search() : tree.find(entry);
      searches.put(entry, search);
      search.candidates().forEach(found -> files.add(((DiskFile) found.file()).path()));
    }
    Evidence others = tree.leftOver(subject);
    request.total().accept(manifest.bytes());
    Importer importer = manifest.hashing(request.hashing());
    return CarWriter.write(
        car,
        importer.layout(),
        files,
        blocks -> {
          ReleaseCar release = new ReleaseCar(importer, blocks);
          place(
              release.root, List.of(ReleaseLayout.MANIFEST), CanonicalText.hash(manifest, blocks));
          Evidence.Checked packed =
              Examination.check(manifest, entry -> requireNonNull(searches.get(entry)), release);
          Judge.requirePass(request, others.withLists(List.of(packed)), REMEDY);
          return release.seal(blocks);
        });
  }

  /** Hashes each file as it goes in, so that what is packed is exactly what is judged. */
  @Override
  public List<Importer.Outcome> hashAll(List<Job> jobs) throws IOException {
    List<Importer.Outcome> outcomes = new ArrayList<>();
    for (Job job : jobs) {
      Link link = packer.add(((DiskFile) job.file()).path());
      Importer.Hashed packed =
          new Importer.Hashed(cidOf(link), job.file().isDirectory(), link.fileSize());
      outcomes.add(() -> packed);
      place(root, ReleaseLayout.partsOf(job.entry()), link);
    }
    return outcomes;
  }

  private static void place(Tree root, List<String> parts, Link link) {
    Tree tree = root;
    for (String part : parts) {
      tree = tree.children.computeIfAbsent(part, name -> new Tree());
    }
    tree.link = link;
  }

  /**
   * A directory's CID may leave out a hidden entry that is listed by itself. Unpacking needs that
   * entry at its name, and a gateway needs the directory as it is listed, so the root links both.
   */
  private Link seal(Blocks blocks) throws IOException {
    Link whole = seal(root, null, blocks);
    for (Link entry : List.copyOf(displaced)) {
      place(root, List.of(AS_LISTED, cidOf(entry).toString()), entry);
    }
    return displaced.isEmpty() ? whole : seal(root, null, blocks);
  }

  /** Returns what lies at a name, given what the listed directory above has there. */
  private Link seal(Tree tree, @Nullable Link inherited, Blocks blocks) throws IOException {
    Link link = inherited != null ? inherited : tree.link;
    List<Directory.Child> present = link == null ? List.of() : directories.get(cidOf(link));
    if (present == null) {
      tree.children.values().forEach(this::displace); // They were found through a link.
    } else if (link == null || !tree.children.isEmpty()) {
      SortedMap<String, Link> children = new TreeMap<>();
      present.forEach(child -> children.put(new String(child.name(), UTF_8), child.link()));
      for (Map.Entry<String, Tree> child : tree.children.entrySet()) {
        children.put(child.getKey(), seal(child.getValue(), children.get(child.getKey()), blocks));
      }
      List<Directory.Child> all = new ArrayList<>();
      children.forEach((name, child) -> all.add(new Directory.Child(name.getBytes(UTF_8), child)));
      link = Directory.seal(importer.layout(), "the release", all, blocks);
    }
    if (tree.link != null && !cidOf(tree.link).equals(cidOf(requireNonNull(link)))) {
      displaced.add(tree.link);
    }
    return requireNonNull(link);
  }

  private void displace(Tree tree) {
    if (tree.link != null) {
      displaced.add(tree.link);
    }
    tree.children.values().forEach(this::displace);
  }

  private static Cid cidOf(Link link) {
    return Cid.fromBytes(link.cid());
  }
}
