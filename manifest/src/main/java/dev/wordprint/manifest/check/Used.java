package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.Artifacts;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The files that a build depends on, by their coordinates, and the manifest that must list them.
 */
public record Used(Listing listing, Map<String, List<Path>> files) implements Subject {
  @Override
  public Evidence examine(Request request) throws IOException {
    return new Examination(request, listing, List.of(Request.Part.COMPLETE))
        .in(
            new Artifacts(listing, artifact -> List.of(), "among the dependencies", files),
            new FileHasher(request.hashing(listing)));
  }
}
