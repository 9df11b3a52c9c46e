package dev.wordprint.maven.generate;

import dev.wordprint.maven.reactor.Compilation;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.apache.maven.model.Resource;
import org.slf4j.LoggerFactory;

/**
 * The processor reads a resource from Maven's copy among the classes. Maven keeps that copy if the
 * resource has moved away, or was replaced by a file with an older time.
 */
record ResourceCopies(Workspace workspace, Compilation compilation) {
  /** Brings a file that the processor has read up to date, if it is such a copy. */
  void renew(Path copy) throws IOException {
    if (!copy.startsWith(compilation.classes())
        || !Files.isRegularFile(copy)
        || Files.getLastModifiedTime(copy).toMillis()
            >= workspace.session().getRequest().getStartTime().toInstant().toEpochMilli()) {
      return;
    }
    Path differing = null;
    for (Resource resource : compilation.resources()) {
      Path target =
          compilation.classes().resolve(Objects.requireNonNullElse(resource.getTargetPath(), ""));
      Path source = workspace.resolve(resource.getDirectory()).resolve(target.relativize(copy));
      if (copy.startsWith(target) && Files.isRegularFile(source)) {
        if (resource.isFiltering() || Files.mismatch(source, copy) < 0) {
          return;
        }
        differing = source;
      }
    }
    if (differing != null) {
      Files.copy(differing, copy, StandardCopyOption.REPLACE_EXISTING);
      log("Replaced", copy);
    } else if (hasMovedToTheUsualFolder(compilation.classes().relativize(copy))) {
      Files.delete(copy);
      log("Removed", copy);
    }
  }

  /** The copy's path may start with a package's folders, which the annotation does not name. */
  private boolean hasMovedToTheUsualFolder(Path name) throws IOException {
    Path usual = workspace.resolve("src/main/wordlists");
    for (int first = 0; first < name.getNameCount(); first++) {
      if (Files.isRegularFile(usual.resolve(name.subpath(first, name.getNameCount())))) {
        return true;
      }
    }
    return false;
  }

  private void log(String action, Path copy) {
    LoggerFactory.getLogger(ResourceCopies.class)
        .info("{} the outdated {}", action, workspace.shown(copy));
  }
}
