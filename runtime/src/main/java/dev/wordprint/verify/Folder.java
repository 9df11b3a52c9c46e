package dev.wordprint.verify;

import static java.util.Objects.requireNonNull;

import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds entries in a folder of downloads or a Maven repository, and never outside it. */
public final class Folder implements Locator {
  private static final Pattern SNAPSHOT_BUILD = Pattern.compile("-\\d{8}\\.\\d{6}-\\d+");

  private final Path directory;
  private final String snapshotBuild;

  /** Looks in a directory, or else beside the manifest. */
  public Folder(@Nullable Path directory, Path manifest) throws IOException {
    this.directory =
        (directory != null ? directory : requireNonNull(manifest.toAbsolutePath().getParent()))
            .toRealPath();
    if (!Files.isDirectory(this.directory)) {
      throw new NotDirectoryException(this.directory.toString());
    }
    // A repository replaces SNAPSHOT by the same time and build number in every file's name.
    Matcher build = SNAPSHOT_BUILD.matcher(String.valueOf(manifest.getFileName()));
    snapshotBuild = build.find() ? build.group() : "-SNAPSHOT";
  }

  @Override
  public Path locate(Entry entry) throws IOException {
    for (String name : names(entry)) {
      Path path = FileNames.resolve(directory, name);
      if (name.matches("(?s)([/\\\\]|[A-Za-z]:[/\\\\]).*")
          || Arrays.asList(name.split("[/\\\\]")).contains("..")
          || !path.startsWith(directory)) {
        throw new IllegalArgumentException(
            "the name is absolute or has `..`, and verify reads nothing outside its directory;"
                + " distrust this manifest");
      }
      if (Files.notExists(path)) {
        continue;
      }
      Path real = path.toRealPath();
      if (!real.startsWith(directory)) {
        throw new IllegalArgumentException(
            "a link leads out of "
                + Printable.escape(directory.toString())
                + "; put the file itself there");
      }
      return real;
    }
    throw new NoSuchFileException(directory + File.separator + entry.name());
  }

  private List<String> names(Entry entry) {
    String[] parts = entry.artifact().split(":", -1);
    if (parts.length < 4) {
      return List.of(entry.name());
    }
    String file =
        entry
            .name()
            .substring(entry.name().lastIndexOf('/') + 1)
            .replace("-SNAPSHOT", snapshotBuild);
    String inRepository =
        String.join("/", parts[0].replace('.', '/'), parts[1], parts[parts.length - 1], file);
    return List.of(entry.name(), entry.name().replace("-SNAPSHOT", snapshotBuild), inRepository);
  }
}
