package dev.wordprint.manifest.packing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.manifest.check.Examination;
import dev.wordprint.manifest.check.Hasher;
import dev.wordprint.manifest.check.Judge;
import dev.wordprint.manifest.check.Listed;
import dev.wordprint.manifest.check.Request;
import dev.wordprint.manifest.check.Result;
import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.place.ReleaseLayout;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A release as one DAG: a directory with each entry at its name, and the manifest. */
public final class ReleaseCar implements Hasher<Path> {
  private static final String REMEDY =
      "restore it, name its directory, or write the manifest again";

  /** A folder that the entries' names imply, or an entry. */
  private static final class Tree {
    final SortedMap<String, Tree> children = new TreeMap<>();
    @Nullable Link link;
  }

  private final Importer importer;
  private final Packer packer;
  private final Tree root = new Tree();

  private ReleaseCar(Importer importer, Blocks blocks) {
    this.importer = importer;
    packer = new Packer(importer, blocks);
  }

  /** Writes the CAR, if the files that go into it pass the request. */
  public static Cid write(Listing manifest, Request request, Path car) throws IOException {
    if (manifest.checksumFile() != null) {
      throw new BadInputException("a checksum file has no CIDs to make a CAR of; give a manifest");
    }
    Examination examination = new Examination(request, manifest, Listed.MET);
    if (!examination.needsFiles()) {
      Judge.judge(request, examination.withoutFiles()).requirePass(REMEDY);
    }
    Located files =
        new Located(
            new Folder(
                requireNonNull(request.directory()),
                manifest,
                request.places(),
                request.complete()),
            manifest);
    Importer importer = request.hashing(manifest);
    return CarWriter.write(
        car,
        importer.layout(),
        files.files(),
        blocks -> {
          ReleaseCar release = new ReleaseCar(importer, blocks);
          place(
              release.root, List.of(ReleaseLayout.MANIFEST), CanonicalText.hash(manifest, blocks));
          Judge.judge(request, examination.in(files, release)).requirePass(REMEDY);
          return release.seal(release.root, blocks);
        });
  }

  /** Hashes each file as it goes in, so that what is packed is exactly what is judged. */
  @Override
  public List<Result> run(List<Job<Path>> jobs) throws IOException {
    List<Result> results = new ArrayList<>();
    for (Job<Path> job : jobs) {
      Link link = packer.add(job.file());
      results.add(
          Result.of(
              job.item(),
              Files.isDirectory(job.file()),
              link.fileSize(),
              Cid.fromBytes(link.cid())));
      place(root, ReleaseLayout.partsOf(job.item()), link);
    }
    return results;
  }

  private static void place(Tree root, List<String> parts, Link link) {
    Tree tree = root;
    for (String part : parts) {
      tree = tree.children.computeIfAbsent(part, name -> new Tree());
    }
    tree.link = link;
  }

  /** An entry inside a listed directory is in that directory already. */
  private Link seal(Tree tree, Blocks blocks) throws IOException {
    if (tree.link != null) {
      return tree.link;
    }
    List<Directory.Child> children = new ArrayList<>();
    for (Map.Entry<String, Tree> child : tree.children.entrySet()) {
      children.add(
          new Directory.Child(child.getKey().getBytes(UTF_8), seal(child.getValue(), blocks)));
    }
    return Directory.seal(importer.layout(), "the release", children, blocks);
  }
}
