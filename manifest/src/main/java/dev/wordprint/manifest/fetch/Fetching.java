package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Fetched;
import dev.wordprint.manifest.Fetcher;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.manifest.http.RequestHeader;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One fetch: finds out what a CID stands for, and brings that. */
public final class Fetching {
  /** What is left to do once a source has said what the CID is. */
  private interface Rest {
    Fetched call() throws IOException;
  }

  private final Cid cid;
  private final @Nullable WordTable wordlist;
  private final Function<Listing, Manifest> manifests;
  private final Run run;
  private final Ranking<Optional<Mirror>> ways;
  private final CheckedBlocks blocks;
  private final Crew crew;

  private Fetching(
      Cid cid,
      @Nullable WordTable wordlist,
      Function<Listing, Manifest> manifests,
      Run run,
      Origins origins,
      CheckedBlocks blocks,
      Crew crew) {
    this.cid = cid;
    this.wordlist = wordlist;
    this.manifests = manifests;
    this.run = run;
    this.blocks = blocks;
    this.crew = crew;
    ways = new Ranking<>(origins.ways, run::warn);
  }

  /** Fetches. The last argument makes the API's manifest of a release's. */
  public static Fetched fetch(
      Cid cid,
      Path directory,
      Plan plan,
      Fetcher.Listener listener,
      @Nullable WordTable wordlist,
      Function<Listing, Manifest> manifests)
      throws IOException {
    Multihashes.requireKnown(cid);
    Run run = new Run(cid, directory, plan.maxBytes(), listener);
    Fetched fetched;
    try (Http http = new Http(plan.timeout(), System.getenv(), plan.authorities(), run::warn);
        Origins origins = new Origins(run, http)) {
      for (Map.Entry<String, List<RequestHeader>> source : plan.sources().entrySet()) {
        origins.add(source.getKey(), source.getValue());
      }
      try (CheckedBlocks blocks = new CheckedBlocks(origins.stores, origins.spool, run::warn);
          Crew crew = new Crew()) {
        fetched = new Fetching(cid, wordlist, manifests, run, origins, blocks, crew).bring();
      }
    }
    run.destination.names(run.destination.root());
    run.destination.tidy();
    return fetched;
  }

  private Fetched bring() throws IOException {
    Rest rest =
        ways.first(
            cid.toString(),
            (way, attempts) ->
                way.isEmpty()
                    ? content()
                    : attempts.ask(
                        way.get().nameOf(way.get().manifestName()), () -> manifest(way.get())));
    return rest.call();
  }

  private Rest manifest(Mirror mirror) throws IOException {
    Listing manifest;
    try (Partial text = mirror.read(mirror.manifestName(), CanonicalText.MAX_BYTES)) {
      try {
        manifest =
            ListingReader.manifest(
                text.read(0), mirror.nameOf(mirror.manifestName()), null, wordlist);
      } catch (BadInputException e) {
        throw ListingReader.startsAsManifest(text.read(0)) ? e : mirror.noManifest(e);
      }
    }
    if (!isRelease(manifest) || !manifest.origin().disagreements().isEmpty()) {
      throw new MismatchException("it is a different or altered manifest");
    }
    return () -> release(manifest);
  }

  private Rest content() throws IOException {
    Path path = run.destination.placeOf(List.of(cid.toString()));
    if (run.destination.exists(path) && Unpacker.isThere(cid, path) && !mayBeRelease(path)) {
      run.budget.content.spend(Files.size(path));
      run.destination.keep(Files.size(path));
      return () -> result(null, path);
    }
    DagNode node = blocks.node(cid, Feed.NONE);
    if (node.kind() != DagNode.Kind.FILE) {
      return () -> {
        new Unpacker(run, blocks, crew, Unpacker.Hidden.NAMED).write(cid, node, path);
        return result(null, path);
      };
    }
    run.budget.content.require(node.size());
    run.expect(node.size());
    try (Partial file = run.destination.partialOf(path, node.size())) {
      DagFile.write(cid, node, file, blocks, Feed.NONE);
      file.discard();
      Listing manifest = manifestIn(file);
      if (manifest != null) {
        run.expect(-node.size());
        return () -> release(manifest);
      }
      run.destination.commit(file, path);
      return () -> result(null, path);
    }
  }

  /** Returns the manifest that a file is the canonical text of, or null for any other file. */
  private @Nullable Listing manifestIn(Partial file) throws IOException {
    if (!CanonicalText.opens(file.read(0))) {
      return null;
    }
    try {
      Listing manifest = ListingReader.manifest(file.read(0), cid.toString(), null, wordlist);
      if (isRelease(manifest)) {
        return manifest;
      }
    } catch (BadInputException e) {
      if (CanonicalText.hasForm(file.read(0))) {
        throw new Hopeless("the manifest has come intact, but cannot be read: " + e.getMessage());
      }
    }
    run.warn(cid + " starts as a manifest does, but is that of no release, so only it is fetched");
    return null;
  }

  private static boolean mayBeRelease(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return CanonicalText.opens(in);
    }
  }

  private boolean isRelease(Listing manifest) {
    return manifest.releaseCid().equals(cid.toVersion1());
  }

  private Fetched release(Listing manifest) throws IOException {
    return result(manifest, new ReleaseFetch(manifest, run, ways, blocks, crew).bring(cid));
  }

  private Fetched result(@Nullable Listing manifest, Path path) {
    return new Fetched(
        Optional.ofNullable(manifest).map(manifests),
        path,
        run.destination.written(),
        run.destination.kept());
  }
}
