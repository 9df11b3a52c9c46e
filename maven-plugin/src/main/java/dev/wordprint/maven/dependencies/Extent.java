package dev.wordprint.maven.dependencies;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How much of a build a list covers. */
public enum Extent {
  /** Every class path, the plugins, extensions and annotation processors, and all their POMs. */
  BUILD("test"),
  /** The others are class paths alone, as in the dependency plugin's includeScope. */
  TEST("classpath"),
  COMPILE("compile", "compile", "provided", "system"),
  RUNTIME("runtime", "compile", "runtime"),
  PROVIDED("provided", "provided"),
  SYSTEM("system", "system");

  /** The value of the goal's `scope` that asks for it. */
  final String option;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<String> scopes;

  Extent(String option, String... scopes) {
    this.option = option;
    this.scopes = List.of(scopes);
  }

  public static Extent ofOption(String scope) {
    return Stream.of(values())
        .filter(extent -> extent.option.equalsIgnoreCase(scope))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Names.unknown(
                        scope,
                        "a scope",
                        Stream.of(values()).map(extent -> extent.option).sorted().toList())));
  }

  /** Returns its name in a list's header. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean holdsEveryScope() {
    return scopes.isEmpty();
  }

  boolean holds(String scope) {
    return holdsEveryScope() || scopes.contains(scope);
  }
}
