package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.SelectorUtils;

/** The parameters {@code includeClassifiers} and {@code excludeClassifiers}. */
public record ClassifierFilter(List<String> includes, List<String> excludes) {
  boolean isSet() {
    return !includes.isEmpty() || !excludes.isEmpty();
  }

  /** Tells whether an artifact is listed. The main one and the POMs always are. */
  boolean keeps(Deployable file) {
    List<String> classifier = List.of(file.classifier());
    return file.classifier().isEmpty()
        || (file.extension().equals("pom") && file.classifier().matches("build|consumer"))
        || ((includes.isEmpty() || includes.stream().anyMatch(one -> matches(one, classifier)))
            && excludes.stream().noneMatch(one -> matches(one, classifier)));
  }

  /** Fails on a pattern that matches in no module, since it is likely to be misspelt. */
  void requireMatches(List<MavenProject> modules) {
    List<String> present =
        modules.stream()
            .flatMap(module -> Artifacts.present(module).stream())
            .map(Deployable::classifier)
            .filter(classifier -> !classifier.isEmpty())
            .distinct()
            .sorted()
            .toList();
    for (String pattern : Stream.concat(includes.stream(), excludes.stream()).toList()) {
      if (!matches(pattern, present)) {
        throw new BadInputException(
            "the classifier pattern %s matches nothing; the build has %s"
                .formatted(
                    Printable.quote(pattern),
                    present.isEmpty()
                        ? "no classifiers"
                        : Printable.escape(String.join(", ", present))));
      }
    }
  }

  private static boolean matches(String pattern, List<String> classifiers) {
    return classifiers.stream().anyMatch(classifier -> SelectorUtils.match(pattern, classifier));
  }
}
