package dev.wordprint.manifest.making;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.WordCodec;
import dev.wordprint.files.FileNames;
import dev.wordprint.files.Overwriting;
import dev.wordprint.hashing.FoundPath;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.FileDigests;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The files, directories and CIDs that a manifest is being made of. */
public final class Sources {
  /** A manifest, what writing it may replace, and the SHA-256 of its files. */
  public record Made(Listing manifest, Output output, FileDigests digests) {}

  private record Source(String name, String artifact, Path path) {}

  private record Tree(Path directory, List<Path> origins) {}

  private final List<Source> paths = new ArrayList<>();
  private final List<Tree> trees = new ArrayList<>();
  private final List<Entry> given = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();
  private final List<Path> otherInputs = new ArrayList<>();
  private Format format = Format.WORDS;

  public void add(String name, String artifact, Path path) {
    EntryNames.require(name);
    paths.add(new Source(name, artifact, requireNonNull(path)));
  }

  public void add(Cid cid) {
    given.add(
        new Entry(Entry.Kind.CID, cid.toString(), Optional.empty(), OptionalLong.empty(), cid));
  }

  public void keep(Entry entry) {
    given.add(entry);
  }

  public void addTree(Path directory, List<Path> origins) {
    trees.add(new Tree(directory, origins));
  }

  public void addOutput(Path output, List<Path> inputs) {
    outputs.add(output);
    otherInputs.addAll(inputs);
  }

  /** Says in which form the outputs are written, and so what an earlier one looks like. */
  public void writtenAs(Format form) {
    format = form;
  }

  public Made hash(WordCodec codec, Importer importer, String dependencies, Output.Rule rule)
      throws IOException {
    List<Overwriting> guards = new ArrayList<>();
    for (Path output : outputs) {
      guards.add(new Overwriting(output));
    }
    List<Source> all = new ArrayList<>();
    for (Source source : paths) {
      // A pattern such as dist/* also names the manifest of the last run.
      if (!isEarlierOutput(source.path(), guards)) {
        all.add(source);
      }
    }
    for (Tree tree : trees) {
      expand(tree, importer, guards, all);
    }
    requireDistinct(all);
    List<Path> listed = all.stream().map(Source::path).toList();
    Output output = new Output(rule, Stream.concat(listed.stream(), otherInputs.stream()).toList());
    for (Overwriting guard : guards) {
      output.require(guard);
    }
    List<Entry> entries = new ArrayList<>(given);
    List<Importer.Outcome> outcomes = importer.hashAll(listed.stream().map(FoundPath::of).toList());
    Map<String, Path> pathsByName = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Importer.Hashed content = outcomes.get(i).get();
      Entry.Kind kind = content.isDirectory() ? Entry.Kind.DIRECTORY : Entry.Kind.FILE;
      entries.add(
          new Entry(
              kind,
              all.get(i).name(),
              Optional.of(all.get(i).artifact()).filter(text -> !text.isEmpty()),
              content.isDirectory() ? OptionalLong.empty() : OptionalLong.of(content.size()),
              content.cid()));
      pathsByName.put(all.get(i).name(), all.get(i).path());
    }
    // A folder that holds no hidden file says so, and then a planted one fails.
    boolean hidden =
        importer.hidden() != Hidden.LEFT_OUT
            && entries.stream().anyMatch(entry -> entry.kind() == Entry.Kind.DIRECTORY);
    Header header = Header.of(codec, importer.profile(), hidden, dependencies);
    for (Entry entry : entries) {
      try {
        header.requireSpellable(entry.cid());
      } catch (BadInputException e) {
        throw new BadInputException(entry + ": " + e.getMessage(), e);
      }
    }
    return new Made(
        new Listing(header, entries, Listing.Origin.MADE),
        output,
        new SourceDigests(importer.profile(), importer.threads(), pathsByName));
  }

  /** Adds each file below a directory, and each empty directory, but no earlier output. */
  private void expand(Tree tree, Importer importer, List<Overwriting> outputs, List<Source> all)
      throws IOException {
    Path real = tree.directory().toRealPath();
    List<Path> origins = new ArrayList<>(tree.origins());
    origins.addAll(Stream.ofNullable(FileNames.absolute(tree.directory()).getParent()).toList());
    Deque<Path> waiting = new ArrayDeque<>(List.of(tree.directory()));
    while (!waiting.isEmpty()) {
      Path path = waiting.remove();
      boolean isLink = Files.isSymbolicLink(path) && !path.equals(tree.directory());
      if (isLink && !(Files.isRegularFile(path) && path.toRealPath().startsWith(real))) {
        throw new FileSystemException(
            path.toString(),
            null,
            "is a link to a folder, to nothing or out of the directory, which no entry can hold;"
                + " remove it, or list the directory as one entry");
      }
      List<Path> entries = Files.isDirectory(path) ? importer.entries(path) : List.of();
      waiting.addAll(entries);
      if (entries.isEmpty() && !isEarlierOutput(path, outputs)) {
        String name = EntryNames.of(path, origins.toArray(Path[]::new));
        EntryNames.require(name);
        all.add(new Source(name, "", path));
      }
    }
  }

  /** Any other file that an output leads to stays listed, and so is not overwritten. */
  private boolean isEarlierOutput(Path path, List<Overwriting> outputs) throws IOException {
    for (Overwriting output : outputs) {
      if (output.is(path)) {
        boolean isNamedForSums = output.output().toString().endsWith(Format.SHA256SUM.suffix());
        return Output.isEarlier(path, isNamedForSums ? Format.SHA256SUM : format);
      }
    }
    return false;
  }

  private void requireDistinct(List<Source> all) {
    if (all.isEmpty() && given.isEmpty()) {
      throw new BadInputException(
          "there is nothing to list; name files or CIDs, or widen the filters");
    }
    Map<String, Object> origins = new HashMap<>();
    given.forEach(
        entry ->
            claim(
                origins,
                entry.name(),
                entry.kind() == Entry.Kind.CID ? "the given CID" : "the kept entry"));
    all.forEach(source -> claim(origins, source.name(), source.path()));
  }

  private static void claim(Map<String, Object> origins, String name, Object origin) {
    Object other = origins.putIfAbsent(EntryNames.normal(name), origin);
    if (other != null) {
      throw new BadInputException(
          Printable.escape("two entries have the name " + name + ": " + other + " and " + origin)
              + "; leave one out or rename it");
    }
  }
}
