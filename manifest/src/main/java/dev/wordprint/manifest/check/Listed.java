package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A listing that has been read, with its files in a folder. */
public record Listed(Listing listing) implements Subject {
  /** The demands that a folder meets. */
  public static final List<Request.Part> MET =
      List.of(Request.Part.DIRECTORY, Request.Part.COMPLETE);

  @Override
  public Evidence examine(Request request) throws IOException {
    Path file = listing.origin().file();
    Path directory =
        request.directory() != null || file == null ? request.directory() : file.resolveSibling("");
    if (directory == null) {
      return Evidence.none("the manifest is in no folder; name the directory of its files");
    }
    Examination examination = new Examination(request, listing, MET);
    return examination.needsFiles()
        ? examination.in(
            new Folder(directory, listing, request.places(), request.complete()),
            new FileHasher(request.hashing(listing)))
        : examination.withoutFiles();
  }
}
