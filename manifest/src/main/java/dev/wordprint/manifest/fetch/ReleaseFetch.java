package dev.wordprint.manifest.fetch;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.files.FileNames;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.check.Evidence;
import dev.wordprint.manifest.check.Examination;
import dev.wordprint.manifest.check.Judge;
import dev.wordprint.manifest.check.Request;
import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.place.ReleaseLayout;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.DagNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Brings each entry of a manifest from the first source that has it right, and asks the judge. */
record ReleaseFetch(
    Listing manifest, Run run, Ranking<Optional<Mirror>> ways, CheckedBlocks blocks, Crew crew) {
  /** Returns the path of the manifest. */
  Path bring(Cid cid) throws IOException {
    List<Entry> entries = manifest.entries();
    entries.forEach(ReleaseLayout::partsOf);
    Path path = writeManifest();
    Set<List<String>> directories = new HashSet<>();
    // Directories come first, since a listed file may lie in one, and are hashed last.
    for (Entry entry : entries) {
      if (entry.kind() == Entry.Kind.DIRECTORY && !comesWithOneOf(directories, entry)) {
        bringDirectory(entry);
        directories.add(ReleaseLayout.partsOf(entry));
      } else if (entry.kind() == Entry.Kind.CID) {
        run.warn(entry + " is only a CID in the manifest; fetch it by itself if you want it");
      }
    }
    List<List<Finding>> results =
        Collections.synchronizedList(
            new ArrayList<>(Collections.nCopies(entries.size(), List.of())));
    bringFiles(directories, results);
    run.destination.tidy();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).kind() != Entry.Kind.CID && results.get(i).isEmpty()) {
        results.set(i, List.of(checkedAsItLies(entries.get(i))));
      }
    }
    Request request = Request.PLAIN.withPhrase(Request.Phrase.of(cid), null);
    Evidence.Subject subject = Examination.subject(request, manifest, List.of());
    Judge.requirePass(
        request,
        Evidence.of(subject, List.of(new Evidence.Checked(manifest, results))),
        "ask its publisher");
    return path;
  }

  private Path writeManifest() throws IOException {
    Path path = run.destination.placeOf(List.of(ReleaseLayout.MANIFEST));
    try (Partial text = run.destination.partialOf(path)) {
      text.discard();
      text.truncate(0);
      OutputStream out = new BufferedOutputStream(text);
      CanonicalText.write(manifest, out);
      out.flush();
      run.budget.content.spend(manifest.bytes() + text.size());
      run.expect(manifest.bytes() + text.size());
      run.destination.commit(text, path);
    }
    return path;
  }

  /** Tells whether the CID of a listed directory covers an entry, or the link that leads to it. */
  private boolean comesWithOneOf(Set<List<String>> directories, Entry entry) {
    List<String> parts = ReleaseLayout.partsOf(entry);
    for (int above = parts.size() - 1; above > 0; above--) {
      if (parts.get(above).startsWith(".") && !manifest.header().hidden()) {
        return false;
      }
      if (directories.contains(parts.subList(0, above))) {
        return true;
      }
    }
    return false;
  }

  /** A link that has come with a directory is read through, but only within the output folder. */
  private Finding checkedAsItLies(Entry entry) throws IOException {
    Path root = run.destination.root();
    Path path = FileNames.resolve(root, String.join("/", ReleaseLayout.partsOf(entry)));
    if (!Files.exists(path) || !path.toRealPath().startsWith(root)) {
      throw new MismatchException(
          entry
              + " is listed, but the listed directory above it does not lead to it; ask its"
              + " publisher");
    }
    run.expect(-entry.size().orElse(0));
    return checked(entry, path);
  }

  private void bringFiles(Set<List<String>> directories, List<List<Finding>> results)
      throws IOException {
    Set<Path> folders = new HashSet<>();
    for (int i = 0; i < results.size(); i++) {
      int number = i;
      Entry entry = manifest.entries().get(i);
      if (entry.kind() == Entry.Kind.FILE && !comesWithOneOf(directories, entry)) {
        Path place = placeOf(entry);
        if (folders.add(place.getParent())) {
          run.destination.names(requireNonNull(place.getParent()));
        }
        crew.start(() -> results.set(number, List.of(bringFile(entry, place))));
      }
    }
    crew.finish();
  }

  /** A file is checked before it gets its name, and a source that has it wrong is passed over. */
  private Finding bringFile(Entry entry, Path path) throws IOException {
    if (run.destination.holdsFile(path)) {
      Finding present = checked(entry, path);
      if (present.status().isFailure()) {
        throw Unwritable.differing(path);
      }
      run.destination.keep(entry.size().orElseThrow());
      return present;
    }
    try (Partial partial = run.destination.partialOf(path)) {
      MirroredFile mirrored = new MirroredFile(manifest, entry, partial, run);
      Finding brought =
          ways.first(
              entry.toString(),
              (way, attempts) ->
                  way.isEmpty() ? fromBlocks(entry, partial) : mirrored.from(way.get(), attempts));
      run.destination.commit(partial, path);
      return brought;
    }
  }

  private Finding fromBlocks(Entry entry, Partial partial) throws IOException {
    DagNode node = blocks.node(entry.cid(), Feed.NONE);
    if (node.kind() != DagNode.Kind.FILE || node.size() != entry.size().orElseThrow()) {
      throw new MismatchException(
          "its CID: that is not a file of "
              + entry.size().orElseThrow()
              + " bytes, as the manifest says; ask its publisher");
    }
    DagFile.write(entry.cid(), node, partial, blocks, Feed.NONE);
    // Each block was held against its CID as it came.
    return Hasher.compare(entry, new Importer.Hashed(entry.cid(), false, partial.size()));
  }

  private void bringDirectory(Entry entry) throws IOException {
    Path path = placeOf(entry);
    if (CheckedBlocks.isEmptyDirectory(entry.cid())) {
      unpack(entry, blocks, path);
      return;
    }
    ways.first(
        entry.toString(),
        (way, attempts) -> {
          crew.reset();
          return way.isEmpty()
              ? unpack(entry, blocks, path)
              : attempts.ask(way.get().nameOf(entry.name()), () -> copy(entry, way.get(), path));
        });
  }

  /** Goes through blocks, so that what is copied is exactly what was checked. */
  private Path copy(Entry entry, Mirror mirror, Path path) throws IOException {
    Path folder =
        mirror.local(manifest, entry).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "a web server cannot list a directory, nor is it in a folder here; use a"
                            + " CAR or a gateway, or a manifest written with --recursive"));
    try (Spool spool = new Spool(run.destination.scratch());
        CheckedBlocks own = new CheckedBlocks(List.of(spool), spool, run::warn)) {
      Blocks counted =
          (cid, parts) -> {
            run.budget.blocks.spend(
                List.of(parts).stream().mapToLong(part -> part.remaining()).sum());
            spool.add(cid, parts);
          };
      byte[] root = new Packer(manifest.header().importer(), counted).add(folder).cid();
      if (!Cid.fromBytes(root).equals(entry.cid())) {
        throw new MismatchException("it has other content");
      }
      return unpack(entry, own, path);
    }
  }

  private Path unpack(Entry entry, CheckedBlocks from, Path path) throws IOException {
    DagNode node = from.node(entry.cid(), Feed.NONE);
    if (node.kind() == DagNode.Kind.FILE || node.kind() == DagNode.Kind.SYMLINK) {
      throw CheckedBlocks.malformed(entry.cid(), "it is no directory");
    }
    Unpacker.Hidden hidden =
        manifest.header().hidden() ? Unpacker.Hidden.REFUSED : Unpacker.Hidden.IGNORED;
    new Unpacker(run, from, crew, hidden).write(entry.cid(), node, path);
    return path;
  }

  private Path placeOf(Entry entry) throws IOException {
    return run.destination.placeOf(ReleaseLayout.partsOf(entry));
  }

  private Finding checked(Entry entry, Path path) throws IOException {
    return Hasher.compare(entry, manifest.header().importer().hash(path));
  }
}
