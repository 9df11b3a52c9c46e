package dev.wordprint.processor;

import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.reading.ListReader;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the file that an annotation names. */
final class ListFinder {
  static final String DIR_OPTION = "words.dir";

  /** Maven copies resources to the class output before it compiles. */
  private static final List<StandardLocation> LOCATIONS =
      List.of(
          StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);

  private static final List<String> PROJECT_MARKS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "src/main");

  private final ProcessingEnvironment environment;
  private final TableInputs inputs;
  private final List<String> tried = new ArrayList<>();

  /** Makes a finder that adds to {@code inputs} each file that it looks at. */
  ListFinder(ProcessingEnvironment environment, TableInputs inputs) {
    this.environment = environment;
    this.inputs = inputs;
  }

  /**
   * Reads the list from the option's directory, else from the resources, beside the package or at
   * the root, else from the project's {@code src/main/wordlists}.
   */
  Draft read(String packageName, String name) throws IOException {
    String directory = environment.getOptions().get(DIR_OPTION);
    if (directory != null) {
      try {
        Path file = Path.of(directory).resolve(name);
        inputs.add(file);
        if (Files.isRegularFile(file)) {
          return ListReader.read(file);
        }
        tried.add(file.toAbsolutePath().toString());
      } catch (InvalidPathException e) {
        tried.add(directory + " (" + e.getReason() + ")");
      }
    }
    List<String> paths =
        packageName.isEmpty()
            ? List.of(name)
            : List.of(packageName.replace('.', '/') + "/" + name, name);
    for (String path : paths) {
      for (StandardLocation location : LOCATIONS) {
        byte[] bytes = probe(location, path);
        if (bytes != null) {
          return ListReader.read(path, new ByteArrayInputStream(bytes));
        }
      }
    }
    Path usual = inProject(name);
    if (usual != null) {
      inputs.add(usual);
      return ListReader.read(usual);
    }
    throw new WordlistException(
        List.of(
            "cannot find the word list "
                + Printable.quote(name)
                + "; put it in src/main/wordlists or among the resources, or name its directory"
                + " with -Awords.dir. Tried: "
                + Printable.escape(String.join(", ", tried))));
  }

  /**
   * A compiler is not told where the project is, and a reactor's working directory is its root. So
   * this takes the nearest directory above the class output that looks like one.
   */
  private @Nullable Path inProject(String name) {
    Path project = Path.of("").toAbsolutePath();
    try {
      URI output =
          environment.getFiler().getResource(StandardLocation.CLASS_OUTPUT, "", "probe").toUri();
      for (Path above = Path.of(output); above != null; above = above.getParent()) {
        if (PROJECT_MARKS.stream().map(above::resolve).anyMatch(Files::exists)) {
          project = above;
          break;
        }
      }
    } catch (IOException | RuntimeException e) {
      tried.add("the project above " + StandardLocation.CLASS_OUTPUT + ", which is no directory");
    }
    try {
      Path file = project.resolve("src/main/wordlists").resolve(name);
      tried.add(file.toString());
      return Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Only reading proves that a file is there: some Filers throw, and some return any name. */
  private byte @Nullable [] probe(StandardLocation location, String path) {
    try {
      FileObject resource = environment.getFiler().getResource(location, "", path);
      inputs.add(resource);
      try (InputStream in = resource.openInputStream()) {
        return in.readNBytes(ListReader.MAX_BYTES + 1);
      }
    } catch (IOException | RuntimeException e) {
      tried.add(location + "/" + path);
      return null;
    }
  }
}
