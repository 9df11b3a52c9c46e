package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A listing that has been read, with its files in a folder. */
public record Listed(Listing listing) implements Subject {
  /** The demands that a folder meets. */
  public static final List<Request.Part> MET =
      List.of(Request.Part.DIRECTORY, Request.Part.COMPLETE);

  @Override
  public Evidence examine(Request request) throws IOException {
    return examine(request, null);
  }

  /** Examines it with what was found while it was read. */
  Evidence examine(Request request, @Nullable HeadStart ahead) throws IOException {
    Path file = listing.origin().file();
    Path directory =
        request.directory() != null || file == null ? request.directory() : file.resolveSibling("");
    if (directory == null) {
      return Evidence.none("the manifest is in no folder; name the directory of its files");
    }
    Examination examination = new Examination(request, listing, MET);
    if (!examination.needsFiles()) {
      return examination.withoutFiles();
    }
    Folder folder = new Folder(directory, listing, request.places(), request.complete());
    FileHasher hasher = new FileHasher(request.hashing(listing));
    return ahead != null && ahead.follows(listing.header())
        ? examination.in(folder.knowing(ahead::hasSeen), new AheadHasher(ahead, hasher))
        : examination.in(folder, hasher);
  }
}
