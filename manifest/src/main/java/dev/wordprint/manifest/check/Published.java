package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.Artifacts;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The release that a request names, in Maven repositories.
 *
 * @param resolver gives every file that has some coordinates
 * @param used by coordinates, what a build depends on
 */
public record Published(Function<String, List<Path>> resolver, Map<String, List<Path>> used)
    implements Subject {
  private static final String PART = "\\w[\\w.+-]*";

  /** Returns the text, or throws unless it names a release. */
  public static String requireRelease(String coordinates) {
    if (!coordinates.matches(PART + ":" + PART + ":" + PART)) {
      throw new BadInputException(
          Printable.quote(coordinates) + " must be GROUP:ARTIFACT:VERSION; correct it");
    }
    return coordinates;
  }

  @Override
  public Evidence examine(Request request) throws IOException {
    // A module may carry both the reactor's manifest and its own; the phrase tells which is meant.
    Choice choice = new Choice(request);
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
          choice.offer(Input.of(files.get(0)));
        }
      }
    }
    if (choice.isEmpty()) {
      return Evidence.none(
          "no repository has a manifest of it; name the root module of a reactor, check the"
              + " version, or add a repository with -Dwords.repositories");
    }
    Listing listing = choice.listing();
    return new Examination(request, listing, List.of())
        .in(
            new Artifacts(listing, this::resolve, "in the repositories", pinned(listing)),
            new FileHasher(request.hashing(listing)));
  }

  /** A manifest's coordinates become a path in the local repository. */
  private List<Path> resolve(String artifact) {
    return artifact.matches(PART + "(:" + PART + "){3,4}") ? resolver.apply(artifact) : List.of();
  }

  /**
   * A release must not pass while the build uses another version, or file, of one of its modules.
   */
  private Map<String, List<Path>> pinned(Listing listing) {
    Set<String> modules = new HashSet<>();
    for (Item item : listing.items()) {
      Coordinates.of(item.artifact()).ifPresent(artifact -> modules.add(artifact.module()));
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
