package dev.wordprint.maven;

import dev.wordprint.maven.release.FileSelection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code <fileSet>}: the files of a directory that match Ant patterns. Maven sets the fields. */
public final class FileSet {
  @Nullable String directory;
  List<String> includes = List.of();
  List<String> excludes = List.of();

  FileSelection selection() {
    return new FileSelection(
        directory,
        includes.isEmpty() ? List.of("**") : WordsMojo.given(includes),
        WordsMojo.given(excludes));
  }
}
