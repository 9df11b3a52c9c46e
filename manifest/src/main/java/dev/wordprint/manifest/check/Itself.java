package dev.wordprint.manifest.check;

import dev.wordprint.UnixFs;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file or a directory that is held against the phrase itself, whatever it is or holds. */
public record Itself(Path path) implements Subject {
  @Override
  public Evidence examine(Request request) throws IOException {
    Expectation phrase = request.phrase();
    if (phrase == null) {
      return Evidence.none("a file by itself can only be held against a phrase; give that");
    }
    Importer hashing = request.hashing();
    UnixFs unixFs = UnixFs.of(hashing.profile()).withThreads(hashing.threads());
    unixFs = hashing.progress() == null ? unixFs : unixFs.withProgress(hashing.progress());
    request.announce(Files.isRegularFile(path) ? Files.size(path) : 0);
    Content content =
        new LocalContent(path, hashing.hidden() ? unixFs.withHiddenEntries() : unixFs);
    return Evidence.ofContent(
        path.toString(),
        List.of(Request.Part.HIDDEN),
        phrase.over(request.wordlist()).compare(content));
  }
}
