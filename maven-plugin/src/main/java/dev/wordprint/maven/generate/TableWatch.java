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
import java.util.Set;
import java.util.TreeSet;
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
    Workspace workspace = new Workspace(event.getSession(), event.getProject());
    try {
      Optional<Compilation> compilation = Compilation.of(workspace, event.getMojoExecution());
      if (compilation.isPresent()) {
        for (String table : tables(workspace, compilation.get())) {
          if (!isCurrent(table, workspace, compilation.get())) {
            drop(table, compilation.get());
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }

  /** Returns the path of each annotated table without an ending, even if its note is lost. */
  private static Set<String> tables(Workspace workspace, Compilation compilation)
      throws IOException {
    Set<String> tables = new TreeSet<>(named(compilation.generatedSources(), TableInputs.SUFFIX));
    // Most modules cannot have a table, and are spared the walk through their classes.
    if (workspace.project().getArtifacts().stream()
        .anyMatch(artifact -> artifact.getGroupId().equals("dev.wordprint"))) {
      for (String table : named(compilation.classes(), "$Pages.class")) {
        if (Files.exists(compilation.classes().resolve(table + "$Codec.class"))
            && compilation.sourceRoots().stream()
                .filter(root -> !Workspace.absolute(root).equals(compilation.generatedSources()))
                .noneMatch(root -> Files.exists(root.resolve(table + ".java")))) {
          tables.add(table);
        }
      }
    }
    return tables;
  }

  private static boolean isCurrent(String table, Workspace workspace, Compilation compilation)
      throws IOException {
    Path note = compilation.generatedSources().resolve(table + TableInputs.SUFFIX);
    if (Files.notExists(note)) {
      return false;
    }
    for (Path file : TableInputs.files(note)) {
      new ResourceCopies(workspace, compilation).renew(file);
    }
    return TableInputs.areUnchanged(note);
  }

  private static void drop(String table, Compilation compilation) throws IOException {
    Path source = compilation.generatedSources().resolve(table + ".java");
    LoggerFactory.getLogger(TableWatch.class)
        .info(
            "Compiling {} again, as its word list may have changed",
            Printable.escape(String.valueOf(source.getFileName()).replace(".java", "")));
    // The annotation is in one of the sources of the table's package.
    for (Path root : compilation.sourceRoots()) {
      dropClassesOf(root, requireNonNull(root.resolve(table).getParent()), compilation.classes());
    }
    // Without its source, the class may be one that another plugin has unpacked here.
    if (Files.exists(source)) {
      Generation.deleteClasses(compilation.classes().resolve(table + ".java"));
      Files.delete(source);
    }
    Files.deleteIfExists(compilation.generatedSources().resolve(table + TableInputs.SUFFIX));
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

  /** Returns the paths below a folder that have an ending, without it. */
  private static List<String> named(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(ending))
          .map(file -> folder.relativize(file).toString())
          .map(path -> path.substring(0, path.length() - ending.length()))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
