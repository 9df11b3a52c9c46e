package dev.wordprint.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comment at the top of a manifest of dependencies says.
 *
 * @param ofReactor whether it is of every module, or of the one in whose folder it lies
 */
record DependencyList(String scope, boolean ofReactor) {
  private static final Pattern COMMENT =
      Pattern.compile("# Dependencies of the (reactor|module) in scope (\\w+)\\.");

  /** Returns what a manifest is the list of, if it is one of dependencies. */
  static Optional<DependencyList> in(Path manifest) throws IOException {
    if (!Files.isRegularFile(manifest)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      Matcher comment = COMMENT.matcher(new String(in.readNBytes(4096), UTF_8));
      return comment.find()
          ? Optional.of(new DependencyList(comment.group(2), comment.group(1).equals("reactor")))
          : Optional.empty();
    }
  }

  String comment() {
    return "# Dependencies of the "
        + (ofReactor ? "reactor" : "module")
        + " in scope "
        + scope
        + ". Keep this line: words:verify reads it.\n";
  }
}
