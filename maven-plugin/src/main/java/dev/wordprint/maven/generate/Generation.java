package dev.wordprint.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.processor.TableSource;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.logging.Log;

/** Keeps a directory of generated classes in step with a directory of lists. */
public record Generation(String packageName, String scheme, Map<String, String> pins, Log log) {
  public void run(Path lists, Path sources, Path classes) throws IOException {
    if (!SourceVersion.isName(packageName)) {
      throw new BadInputException(
          Printable.quote(packageName) + " is not a Java package; set words.package");
    }
    Map<Path, byte[]> wanted = generate(lists, sources.resolve(packageName.replace('.', '/')));
    if (wanted.isEmpty()) {
      log.warn("There is no word list in " + Printable.escape(lists.toString()));
    }
    for (Path old : existing(sources)) {
      byte[] text = wanted.get(old);
      if (text != null && Arrays.equals(text, Files.readAllBytes(old))) {
        wanted.remove(old);
        continue;
      }
      // Not every compiler plugin notices a removed source, or an edit within the same second.
      deleteClasses(classes.resolve(sources.relativize(old)));
      if (text == null) {
        Files.delete(old);
        log.info("Removed " + old.getFileName());
      }
    }
    Map<Path, WholeFiles.Payload> contents = new TreeMap<>();
    wanted.forEach((file, text) -> contents.put(file, WholeFiles.Payload.of(text)));
    WholeFiles.write(contents);
    wanted.keySet().forEach(file -> log.info("Generated " + file.getFileName()));
  }

  public static boolean hasLists(Path lists) throws IOException {
    return !listFiles(lists).isEmpty();
  }

  private Map<Path, byte[]> generate(Path lists, Path directory) throws IOException {
    Map<Path, byte[]> texts = new TreeMap<>();
    Map<String, String> owners = new HashMap<>();
    Set<String> unusedPins = new TreeSet<>(pins.keySet());
    List<String> problems = new ArrayList<>();
    for (Path list : listFiles(lists)) {
      String file = EntryNames.of(list);
      String name = className(file);
      String other = owners.putIfAbsent(name.toLowerCase(Locale.ROOT), file);
      unusedPins.remove(file);
      if (other != null || !TableSource.isClassName(name)) {
        String cause =
            other == null
                ? "gives no class name; start it with a letter from a to z"
                : "gives the class " + name + ", as " + other + " does; rename one";
        problems.add(Printable.escape(list + ": " + cause));
        continue;
      }
      try {
        String pin = Objects.requireNonNullElse(pins.get(file), "");
        texts.put(
            directory.resolve(name + ".java"),
            TableSource.text(packageName, name, list, file, scheme, pin).getBytes(UTF_8));
      } catch (WordlistException e) {
        problems.addAll(e.problems());
      }
    }
    unusedPins.forEach(
        file ->
            problems.add(
                "sha256 pins "
                    + Printable.quote(file)
                    + ", which is not among the lists; correct or remove the pin"));
    if (!problems.isEmpty()) {
      throw new WordlistException(problems);
    }
    return texts;
  }

  /** Hidden files, editors' backups, a README and a licence are not lists. */
  private static List<Path> listFiles(Path lists) throws IOException {
    if (Files.notExists(lists)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(lists)) {
      return files
          .filter(
              file ->
                  !String.valueOf(file.getFileName())
                      .matches("(?is)\\..*|.*~|(readme|licen[cs]e|notice)(\\..*)?"))
          .sorted()
          .toList();
    }
  }

  private static String className(String file) {
    StringBuilder name = new StringBuilder();
    for (String part : file.replaceFirst("\\.[^.]*$", "").split("[^A-Za-z0-9]+", 0)) {
      name.append(
          part.isEmpty() ? "" : part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1));
    }
    return name.isEmpty() ? "" : name + "Wordlist";
  }

  private static List<Path> existing(Path sources) throws IOException {
    if (!Files.isDirectory(sources)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(file -> file.toString().endsWith("Wordlist.java")).toList();
    }
  }

  /** Deletes what was compiled from a source, given its path under the class directory. */
  static void deleteClasses(Path source) throws IOException {
    Path directory = requireNonNull(source.getParent());
    if (Files.isDirectory(directory)) {
      String name = String.valueOf(source.getFileName()).replace(".java", "");
      Pattern own = Pattern.compile(Pattern.quote(name) + "(\\$.*)?\\.class");
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(
              directory, file -> own.matcher(String.valueOf(file.getFileName())).matches())) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
    }
  }
}
