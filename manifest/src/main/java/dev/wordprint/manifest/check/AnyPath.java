package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path that may be a listing, a folder with one, or plain content. */
public record AnyPath(Path path) implements Subject {
  @Override
  public Evidence examine(Request request) throws IOException {
    boolean isFolder = Files.isDirectory(path);
    Path home = isFolder ? path : path.resolveSibling("");
    try (HeadStart ahead =
        new HeadStart(requireNonNullElse(request.directory(), home), request.hashing())) {
      return examine(request, isFolder, ahead);
    }
  }

  private Evidence examine(Request request, boolean isFolder, HeadStart ahead) throws IOException {
    // Only a listing has files to look for, to skip or to be complete.
    boolean mayBeAlone = request.beyond(List.of(Request.Part.HIDDEN)).isEmpty();
    if (isFolder) {
      return ofDirectory(
          request, mayBeAlone && !request.skipsMissing() ? request.phrase() : null, ahead);
    }
    // A pipe can be read only once, and cannot be hashed as a file.
    Evidence alone =
        mayBeAlone && Files.isRegularFile(path) && !Lookalikes.isForemost(path.toString())
            ? new Beside(path, request).examine()
            : null;
    return alone != null
        ? alone
        : new Listed(Input.of(path, ahead).read(request.wordlist())).examine(request, ahead);
  }

  /** The phrase is null if it cannot be meant for the directory itself. */
  private Evidence ofDirectory(Request request, @Nullable Expectation phrase, HeadStart ahead)
      throws IOException {
    Evidence itself = null;
    if (phrase != null && (phrase.mayBeOfADirectory() || request.hashing().hidden())) {
      itself = new Itself(path).examine(request);
      if (requireNonNull(itself.phrase()).isClose()) {
        return itself;
      }
    }
    List<Input> files = filesIn(path, ahead);
    Choice choice = request.phrase() == null ? null : new Choice(request).among(files);
    if (phrase != null
        && !requireNonNull(choice).isClose()
        && (request.hashing().hidden() || Lookalikes.foremost(files).isEmpty())) {
      return itself != null ? itself : new Itself(path).examine(request);
    }
    Selection selection =
        choice == null ? Selection.withoutPhrase(files, request) : choice.selection();
    if (selection.listing() != null) {
      return selection.noteIn(new Listed(selection.listing()).examine(request, ahead));
    }
    return Evidence.none(
        (selection.doubt().isEmpty() ? "there is no .words file or SHA256SUMS" : selection.doubt())
            + " in "
            + Printable.escape(FileNames.absolute(path).toString())
            + "; name the manifest, or with --expect the file");
  }

  static List<Input> filesIn(Path folder, @Nullable HeadStart ahead) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, Files::isRegularFile)) {
      entries.forEach(paths::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return paths.stream().sorted().map(file -> Input.of(file, ahead)).toList();
  }
}
