package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.manifest.http.Sink;
import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file of a release, on its way from mirrors into its partial file. */
final class MirroredFile {
  /** A copy of the file somewhere. */
  private interface Copy {
    void into(Sink sink) throws IOException;
  }

  private final Listing manifest;
  private final Entry entry;
  private final Partial partial;
  private final Run run;
  private final Download download;

  MirroredFile(Listing manifest, Entry entry, Partial partial, Run run) {
    this.manifest = manifest;
    this.entry = entry;
    this.partial = partial;
    this.run = run;
    download = Download.ofSize(entry.size().orElseThrow(), partial, run.budget.content);
  }

  /** Tries each place of a mirror, and returns null if it has noted why none is right. */
  @Nullable Finding from(Mirror mirror, Attempts attempts) throws IOException {
    int faults = attempts.faults();
    Set<String> places = mirror.placesOf(manifest, entry);
    Failure.Absent[] absence = {null};
    for (String place : places) {
      Finding file =
          attempts.ask(
              mirror.nameOf(place),
              () -> {
                try {
                  return take(sink -> mirror.download(place, sink));
                } catch (Failure.Absent e) {
                  absence[0] = absence[0] == null ? e : absence[0];
                  return null;
                }
              });
      // An outage is one of the server, and not of the place.
      if (file != null || attempts.endsInOutage(faults)) {
        return file;
      }
    }
    if (attempts.faults() > faults) {
      return null;
    }
    // A build folder has its files under other names.
    for (Path local : mirror.local(manifest, entry)) {
      if (Files.isRegularFile(local)) {
        return attempts.ask(
            Printable.escape(local.toString()), () -> take(sink -> Mirror.copy(local, sink)));
      }
    }
    attempts.note(mirror.nameOf(places.iterator().next()), absence[0]);
    return null;
  }

  /** Parts that do not make the file are no fault of this copy until it has come in one piece. */
  private Finding take(Copy copy) throws IOException {
    for (boolean isFirst = true; ; isFirst = false) {
      if (partial.size() == 0 || partial.size() != entry.size().orElseThrow()) {
        copy.into(download);
      }
      boolean isPieced = download.isPieced();
      Finding result = check();
      if (result.status().isFailure() && decoded(isFirst && isPieced)) {
        result = check();
      }
      if (!result.status().isFailure()) {
        return result;
      }
      partial.truncate(0);
      if (!isFirst || !isPieced) {
        throw new MismatchException("it has other content");
      }
    }
  }

  private boolean decoded(boolean mayFail) throws IOException {
    try {
      return download.decode(run.destination);
    } catch (MismatchException e) {
      if (!mayFail) {
        throw e;
      }
      return false;
    }
  }

  /** Hashes what is on the disk, and not what was meant to be written there. */
  private Finding check() throws IOException {
    ContentHasher hasher = new ContentHasher(manifest.header().importer().layout(), Blocks.NONE);
    InputStream in = partial.read(0);
    byte[] buffer = new byte[(int) Math.min(partial.size() + 1, 256 << 10)];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      hasher.write(buffer, 0, count);
    }
    return Hasher.compare(
        entry, new Importer.Hashed(Cid.fromBytes(hasher.finish().cid()), false, partial.size()));
  }
}
