package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Deployable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files of a manifest, ready to follow a release. They are copies, since a goal that runs after
 * a module's upload may clear its build directory.
 *
 * @param others the other formats, the signatures and the checksums
 */
record Parcel(String phrase, Deployable manifest, List<Deployable> others) {
  static Parcel of(BuildManifest manifest, Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "manifest");
    List<Deployable> copies = new ArrayList<>();
    for (Deployable file : manifest.attachments()) {
      Path copy = Files.copy(file.file(), folder.resolve(file.name()));
      copies.add(
          Deployable.of(manifest.place.carrier(), file.extension(), file.classifier(), copy));
    }
    return new Parcel(manifest.phrase(), copies.get(0), copies.subList(1, copies.size()));
  }

  /** Returns the files for each request. The resolver uploads those of one side by side. */
  List<List<Deployable>> requests() {
    return others.isEmpty() ? List.of(List.of(manifest)) : List.of(others, List.of(manifest));
  }
}
