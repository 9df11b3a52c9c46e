package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.WordCodec;
import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.Importer;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hashes sources into a manifest. */
public record ManifestMaker(WordCodec codec, Importer importer) {
  /**
   * Returns the manifest of the sources and the given CIDs.
   *
   * @param output where it will be written, which must not change what it lists
   */
  public Manifest make(List<Source> sources, List<Cid> cids, @Nullable Path output)
      throws IOException {
    if (sources.isEmpty() && cids.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to list; name files or CIDs, or widen the filters");
    }
    Map<String, String> origins = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (Cid cid : cids) {
      claim(origins, cid.toString(), "the given CID");
      entries.add(spellable(new Entry(Entry.Kind.NAME, cid.toString(), "", 0, cid)));
    }
    for (Source source : sources) {
      claim(origins, source.name(), source.path().toString());
      if (output != null
          && FileNames.absolute(output).startsWith(FileNames.absolute(source.path()))) {
        throw new IllegalArgumentException(
            Printable.escape(source.path() + " is or holds the manifest " + output)
                + ", so writing it would change the CID; write the manifest elsewhere");
      }
    }
    List<Importer.Outcome> outcomes = importer.hashAll(sources.stream().map(Source::path).toList());
    for (int i = 0; i < sources.size(); i++) {
      Importer.Content content = outcomes.get(i).get();
      Entry.Kind kind = content.isDirectory() ? Entry.Kind.DIRECTORY : Entry.Kind.FILE;
      entries.add(
          spellable(
              new Entry(
                  kind,
                  sources.get(i).name(),
                  sources.get(i).artifact(),
                  content.size(),
                  content.cid())));
    }
    boolean hidden =
        importer.hidden()
            && entries.stream().anyMatch(entry -> entry.kind() == Entry.Kind.DIRECTORY);
    return new Manifest(codec, importer.profile(), hidden, entries);
  }

  private static void claim(Map<String, String> origins, String name, String origin) {
    String other = origins.putIfAbsent(name, origin);
    if (other != null) {
      throw new IllegalArgumentException(
          Printable.escape("two entries have the name " + name + ": " + other + " and " + origin)
              + "; leave one out or rename it");
    }
  }

  private Entry spellable(Entry entry) {
    try {
      requireSpellable(codec, entry.cid());
      return entry;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(entry.shownName() + ": " + e.getMessage(), e);
    }
  }

  /** Throws unless the codec's words bring the CID back. */
  static void requireSpellable(WordCodec codec, Cid cid) {
    String refusal = "the scheme " + codec.scheme() + " cannot spell this CID";
    try {
      if (!Arrays.equals(codec.decode(codec.encode(cid.toBytes())), cid.toBytes())) {
        throw new IllegalArgumentException("it would come back changed; use the scheme cid");
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(refusal + ": " + e.getMessage(), e);
    }
  }
}
