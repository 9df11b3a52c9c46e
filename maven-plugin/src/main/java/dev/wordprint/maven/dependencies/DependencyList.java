package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a manifest of dependencies covers.
 *
 * @param ofReactor whether it is of every module, or of the one in whose folder it lies
 */
public record DependencyList(String scope, boolean ofReactor) {
  private static final Pattern COVERED = Pattern.compile("(reactor|module) (\\w+)");

  /** A list of version 1 says in a comment what it covers. */
  private static final Pattern COMMENT =
      Pattern.compile("# Dependencies of the (reactor|module) in scope (\\w+)\\.");

  /** Tells whether every entry is an artifact at its path in a repository, as in no release. */
  public static boolean isOne(Manifest manifest) {
    return manifest.entries().stream()
        .allMatch(
            entry ->
                entry
                    .artifact()
                    .flatMap(Deployable::pathOf)
                    .filter(entry.name()::equals)
                    .isPresent());
  }

  /** Returns what a list says that it covers, in text that its phrase covers in turn. */
  public static Optional<DependencyList> statedIn(Manifest manifest) {
    return manifest.dependencies().map(DependencyList::parse);
  }

  private static DependencyList parse(String text) {
    Matcher covered = COVERED.matcher(text);
    if (!covered.matches()) {
      throw new BadInputException(
          "the list covers "
              + Printable.quote(text)
              + ", which this Wordprint does not know; use a newer one");
    }
    return of(covered);
  }

  /** Returns what the comment of a list of version 1 says. No phrase covers it. */
  public static Optional<DependencyList> commentedIn(Path manifest) throws IOException {
    try (InputStream in = Files.newInputStream(manifest)) {
      Matcher comment = COMMENT.matcher(new String(in.readNBytes(4096), UTF_8));
      return comment.find() ? Optional.of(of(comment)) : Optional.empty();
    }
  }

  private static DependencyList of(Matcher found) {
    return new DependencyList(found.group(2), found.group(1).equals("reactor"));
  }

  /** Returns the value of the manifest's `dependencies`. */
  public String covered() {
    return (ofReactor ? "reactor " : "module ") + scope;
  }
}
