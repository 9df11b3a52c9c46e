package dev.wordprint.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.squareup.javapoet.ClassName;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.reading.ListReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The files that decided a table's words, and what each held. A compiler cannot tell a build tool
 * that a class depends on them, so they are noted beside the table's source.
 *
 * <p>Each line of a note has a file's SHA-256, or {@code absent}, and then its path from the note's
 * folder. A line of any other form makes the table stale.
 */
public final class TableInputs {
  /** Ends the name of a note, where its table's source has {@code .java}. */
  public static final String SUFFIX = ".wordlist-inputs";

  private static final String ABSENT = "absent";
  private static final String UNKNOWN = "unknown\n";

  private final Map<Path, String> states = new LinkedHashMap<>();
  private boolean followable = true;

  TableInputs() {}

  /** Returns the files that a note names. */
  public static Set<Path> files(Path note) throws IOException {
    return read(note).keySet();
  }

  /** Tells whether every file of a note is still as it was. */
  public static boolean areUnchanged(Path note) throws IOException {
    Map<Path, String> noted = read(note);
    for (Map.Entry<Path, String> file : noted.entrySet()) {
      if (!file.getValue().equals(state(file.getKey()))) {
        return false;
      }
    }
    return !noted.isEmpty();
  }

  /** Returns each file's state, or nothing if a line has another form. */
  private static Map<Path, String> read(Path note) throws IOException {
    Map<Path, String> noted = new LinkedHashMap<>();
    for (String line : new String(Files.readAllBytes(note), UTF_8).lines().toList()) {
      String[] fields = line.split(" ", 2);
      if (fields.length < 2) {
        return Map.of();
      }
      try {
        noted.put(note.resolveSibling(fields[1]).normalize(), fields[0]);
      } catch (InvalidPathException e) {
        return Map.of();
      }
    }
    return noted;
  }

  /** Adds a place where the list is, or would have been found. Call it before reading the file. */
  void add(Path file) throws IOException {
    states.put(file.toAbsolutePath().normalize(), state(file));
  }

  /**
   * Adds a resource. One in a jar is never known to be the same: the next build may use another.
   */
  void add(FileObject resource) throws IOException {
    Path file = pathOf(resource);
    if (file == null) {
      followable = false;
    } else {
      add(file);
    }
  }

  /** Writes the note, unless it would lie among the classes, and so end up in the user's jar. */
  void writeBeside(ClassName table, Element origin, Filer filer) throws IOException {
    String name = table.simpleName() + SUFFIX;
    FileObject note =
        filer.createResource(StandardLocation.SOURCE_OUTPUT, table.packageName(), name, origin);
    Path path = pathOf(note);
    if (path == null || !liesAmongClasses(path, table.packageName(), filer)) {
      try (OutputStream out = note.openOutputStream()) {
        out.write(
            (path == null ? UNKNOWN : text(requireNonNull(path.getParent()))).getBytes(UTF_8));
      }
    }
  }

  private static boolean liesAmongClasses(Path note, String packageName, Filer filer) {
    try {
      Path probe = pathOf(filer.getResource(StandardLocation.CLASS_OUTPUT, packageName, "probe"));
      return probe != null && probe.equals(note.resolveSibling("probe"));
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private String text(Path folder) {
    StringBuilder text = new StringBuilder(followable ? "" : UNKNOWN);
    states.forEach(
        (file, state) -> {
          Path path = file.startsWith(folder.getRoot()) ? folder.relativize(file) : file;
          String name = path.toString().replace(File.separatorChar, '/');
          text.append(state + " " + name + "\n");
        });
    return text.toString();
  }

  private static @Nullable Path pathOf(FileObject file) {
    URI uri = file.toUri();
    return "file".equals(uri.getScheme()) ? Path.of(uri).normalize() : null;
  }

  private static String state(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return ABSENT;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(ListReader.MAX_BYTES + 1);
      return HexFormat.of().formatHex(Fingerprint.sha256().digest(bytes));
    }
  }
}
