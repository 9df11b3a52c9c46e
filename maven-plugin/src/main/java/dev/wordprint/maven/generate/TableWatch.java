package dev.wordprint.maven.generate;

import static java.util.Objects.requireNonNull;

import dev.wordprint.files.FileErrors;
import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Compilation;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.processor.TableInputs;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.slf4j.LoggerFactory;

/**
 * Has the compiler make an annotated table anew when its word list has changed.
 * maven-compiler-plugin looks only at Java files, but it does compile a source whose class is gone.
 */
public final class TableWatch extends BuildListener {
  private TableWatch() {}

  /** Watches the rest of a build, unless that is done already. */
  public static void join(MavenSession session) {
    MavenExecutionRequest request = session.getRequest();
    synchronized (request) {
      if (session.getRepositorySession().getData().set(TableWatch.class.getName(), null, true)) {
        new TableWatch().install(request);
      }
    }
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    super.mojoStarted(event);
    try {
      Optional<Compilation> compilation =
          Compilation.of(
              new Workspace(event.getSession(), event.getProject()), event.getMojoExecution());
      if (compilation.isPresent()) {
        dropStaleTables(compilation.get());
      }
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }

  private static void dropStaleTables(Compilation compilation) throws IOException {
    for (Path note : notes(compilation.generatedSources())) {
      if (TableInputs.areUnchanged(note)) {
        continue;
      }
      String name = String.valueOf(note.getFileName()).replace(TableInputs.SUFFIX, "");
      Path table = compilation.generatedSources().relativize(note.resolveSibling(name + ".java"));
      LoggerFactory.getLogger(TableWatch.class)
          .info("Compiling {} again, as its word list may have changed", Printable.escape(name));
      // The annotation is in one of the sources of the table's package.
      for (Path root : compilation.sourceRoots()) {
        dropClassesOf(root, requireNonNull(root.resolve(table).getParent()), compilation.classes());
      }
      Generation.deleteClasses(compilation.classes().resolve(table));
      Files.deleteIfExists(compilation.generatedSources().resolve(table));
      // Last, so that a build that is killed here leaves the table stale.
      Files.delete(note);
    }
  }

  private static void dropClassesOf(Path root, Path folder, Path classes) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> sources = Files.newDirectoryStream(folder, "*.java")) {
        for (Path source : sources) {
          Generation.deleteClasses(classes.resolve(root.relativize(source)));
        }
      }
    }
  }

  private static List<Path> notes(Path generatedSources) throws IOException {
    if (!Files.isDirectory(generatedSources)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(generatedSources)) {
      return files.filter(file -> file.toString().endsWith(TableInputs.SUFFIX)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
