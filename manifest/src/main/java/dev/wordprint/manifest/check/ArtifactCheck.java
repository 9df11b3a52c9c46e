package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.place.Artifacts;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Checks files that are known by their Maven coordinates: a published release, or a build's. */
public final class ArtifactCheck {
  private static final String PART = "\\w[\\w.+-]*";

  private ArtifactCheck() {}

  /** Returns the text, or throws unless it names a release. */
  public static String requireRelease(String coordinates) {
    if (!coordinates.matches(PART + ":" + PART + ":" + PART)) {
      throw new BadInputException(
          Printable.quote(coordinates) + " must be GROUP:ARTIFACT:VERSION; correct it");
    }
    return coordinates;
  }

  /** Checks the files that a build depends on, all of which the manifest must list. */
  public static Evidence ofDependencies(
      Request request, Listing manifest, Map<String, List<Path>> files) throws IOException {
    Artifacts place = new Artifacts(artifact -> List.of(), "among the dependencies", files);
    return examine(request, manifest, List.of(Request.Option.COMPLETE), place);
  }

  /**
   * Checks the release that a request names.
   *
   * @param resolver gives every file that has some coordinates
   * @param used by coordinates, what a build depends on
   */
  public static Evidence ofRelease(
      Request request, Function<String, List<Path>> resolver, Map<String, List<Path>> used)
      throws IOException {
    // A module may carry both the reactor's manifest and its own; the phrase tells which is meant.
    ListChoice choice = new ListChoice(request);
    for (String type : List.of(":words:all:", ":words:")) {
      if (choice.isEmpty() || (request.phrase() != null && !choice.matches())) {
        List<Path> files = resolver.apply(request.release().replaceFirst(":(?=[^:]*$)", type));
        for (Path other : files) {
          if (Files.mismatch(files.get(0), other) >= 0) {
            return Evidence.none(
                Printable.escape(
                        "the repositories have different manifests of it, "
                            + files.get(0)
                            + " and "
                            + other)
                    + "; check each by itself");
          }
        }
        if (!files.isEmpty()) {
          Path file = files.get(0);
          choice.offer(
              () ->
                  Optional.of(
                      ListingReader.read(DiskFile.of(file), file.toString(), request.wordlist())));
        }
      }
    }
    if (choice.isEmpty()) {
      return Evidence.none(
          "no repository has a manifest of it; name the root module of a reactor, check the"
              + " version, or add a repository with -Dwords.repositories");
    }
    // A manifest's coordinates become a path in the local repository.
    Function<String, List<Path>> safely =
        artifact ->
            artifact.matches(PART + "(:" + PART + "){3,4}") ? resolver.apply(artifact) : List.of();
    Listing manifest = choice.list();
    return examine(
        request,
        manifest,
        List.of(),
        new Artifacts(safely, "in the repositories", pinned(manifest, used)));
  }

  private static Evidence examine(
      Request request, Listing manifest, List<Request.Option> met, Artifacts place)
      throws IOException {
    Evidence evidence =
        Examination.of(
            request, manifest, met, place, DiskFile.hasher(manifest.hashing(request.hashing())));
    return Examination.needsFiles(request, evidence.subject())
        ? evidence.withUnlisted(place.unlisted(manifest))
        : evidence;
  }

  /**
   * A release must not pass while the build uses another version, or file, of one of its modules.
   */
  private static Map<String, List<Path>> pinned(Listing manifest, Map<String, List<Path>> used) {
    Set<String> modules = new HashSet<>();
    for (Entry entry : manifest.entries()) {
      Coordinates.of(entry).ifPresent(artifact -> modules.add(artifact.module()));
    }
    Map<String, List<Path>> pinned = new HashMap<>(used);
    pinned
        .keySet()
        .removeIf(
            artifact ->
                Coordinates.of(artifact).filter(own -> modules.contains(own.module())).isEmpty());
    return pinned;
  }
}
