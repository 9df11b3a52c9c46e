package dev.wordprint;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.Slice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The shape that docs/development.md describes. */
class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.wordprint");

  private static final DescribedPredicate<JavaClass> OURS = resideInAPackage("dev.wordprint..");
  private static final DescribedPredicate<JavaClass> EXPORTED =
      resideInAnyPackage("dev.wordprint", "dev.wordprint.wordlists", "dev.wordprint.manifest");
  private static final DescribedPredicate<JavaClass> FRONT_END =
      resideInAnyPackage("dev.wordprint.cli..", "dev.wordprint.maven..", "dev.wordprint.web..");
  private static final DescribedPredicate<JavaClass> PROCESSOR =
      resideInAPackage("dev.wordprint.processor");
  private static final DescribedPredicate<JavaClass> WORDLISTS =
      resideInAPackage("dev.wordprint.wordlists..");
  private static final DescribedPredicate<JavaClass> MANIFEST =
      resideInAPackage("dev.wordprint.manifest..");
  private static final DescribedPredicate<JavaClass> RUNTIME =
      OURS.and(not(FRONT_END.or(PROCESSOR).or(WORDLISTS).or(MANIFEST)));

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    DescribedPredicate<JavaClass> jdk =
        resideInAnyPackage("java..", "javax.net.ssl", "org.jspecify..");
    classes().that(WORDLISTS).should().onlyDependOnClassesThat(WORDLISTS.or(jdk)).check(PROJECT);
    classes()
        .that(RUNTIME)
        .should()
        .onlyDependOnClassesThat(RUNTIME.or(WORDLISTS).or(jdk))
        .check(PROJECT);
    classes()
        .that(MANIFEST)
        .should()
        .onlyDependOnClassesThat(MANIFEST.or(RUNTIME).or(WORDLISTS).or(jdk))
        .check(PROJECT);
    noClasses()
        .that(PROCESSOR)
        .should()
        .dependOnClassesThat(RUNTIME.or(MANIFEST).or(FRONT_END))
        .check(PROJECT);
  }

  @Test
  void frontEndsCallExportedApi() {
    // Printing text and JSON safely; reading, naming and writing files; and the plugin's calls of
    // the generator.
    DescribedPredicate<JavaClass> shared =
        nameMatching(
                ".*\\.(Printable|Quoted|Json|Names|FileErrors|GivenPaths|WholeFiles|BulkStream|TableSource|TableInputs|EntryNames|ListingReader|DiskFile)(\\$.*)?")
            .forSubtype();
    noClasses()
        .that(FRONT_END.and(not(resideInAPackage("dev.wordprint.web.."))))
        .should()
        .dependOnClassesThat(OURS.and(not(EXPORTED.or(FRONT_END).or(shared))))
        .check(PROJECT);
    // The browser hashes a file's chunks itself, so the page also builds the tree over them.
    DescribedPredicate<JavaClass> trees =
        nameMatching("dev\\.wordprint\\.(unixfs\\..*|.*\\.Fingerprint)").forSubtype();
    noClasses()
        .that(resideInAPackage("dev.wordprint.web"))
        .should()
        .dependOnClassesThat(OURS.and(not(EXPORTED.or(FRONT_END).or(shared).or(trees))))
        .check(PROJECT);
    slices()
        .matching("dev.wordprint.(*)..")
        .that(
            DescribedPredicate.describe(
                "are front ends", (Slice slice) -> slice.stream().anyMatch(FRONT_END)))
        .should()
        .notDependOnEachOther()
        .check(PROJECT);
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices()
        .matching("dev.wordprint.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), EXPORTED)
        .check(PROJECT);
  }

  @Test
  void internalPackagesTakeOnlyValuesAndExceptionsFromTheApi() {
    DescribedPredicate<JavaClass> values =
        nameMatching(".*\\.(Cid|Profile|LetterCase|WordTable|Wordlist|\\w+Exception)(\\$.*)?")
            .forSubtype();
    // A generated table class has the codec() that it has in a user's project, which no one calls.
    DescribedPredicate<JavaClass> generated =
        resideInAPackage("dev.wordprint.lists").and(not(simpleName("Bundled")));
    noClasses()
        .that(RUNTIME.or(WORDLISTS).and(not(EXPORTED.or(generated))))
        .should()
        .dependOnClassesThat(EXPORTED.and(not(values)))
        .check(PROJECT);
  }

  /** The API's records are used inside too, so that none needs a private twin. */
  @Test
  void theManifestsInternalsNeverCallItsEntryPoints() {
    noClasses()
        .that(MANIFEST.and(not(resideInAPackage("dev.wordprint.manifest"))))
        .should()
        .accessClassesThat(
            nameMatching("dev\\.wordprint\\.manifest\\.(Verifier|Fetcher|Manifest\\$Builder)")
                .<JavaClass>forSubtype())
        .check(PROJECT);
  }

  @Test
  void theManifestsPackagesUseOnlyThoseBeforeThem() {
    Map<String, List<String>> uses =
        Map.of(
            "text", List.of(),
            "http", List.of(),
            "place", List.of("text"),
            "making", List.of("text", "place"),
            "check", List.of("text", "place"),
            "packing", List.of("text", "place", "check"),
            "fetch", List.of("text", "place", "check", "http"));
    assertUses("dev.wordprint.manifest", uses);
  }

  @Test
  void thePluginsPackagesUseOnlyThoseBeforeThemAndSeeNoMojo() {
    assertUses(
        "dev.wordprint.maven",
        Map.of(
            "help",
            List.of(),
            "reactor",
            List.of(),
            "generate",
            List.of("reactor"),
            "release",
            List.of("reactor"),
            "dependencies",
            List.of("reactor"),
            "verify",
            List.of("reactor", "dependencies")));
    noClasses()
        .that(resideInAPackage("dev.wordprint.maven.*"))
        .should()
        .dependOnClassesThat(resideInAPackage("dev.wordprint.maven"))
        .check(PROJECT);
  }

  @Test
  void theCommandsPackagesUseOnlyThoseBeforeThem() {
    assertUses(
        "dev.wordprint.cli",
        Map.of(
            "terminal", List.of(),
            "commands", List.of("terminal"),
            "standins", List.of("terminal", "commands")));
    noClasses()
        .that(resideInAPackage("dev.wordprint.cli.*"))
        .should()
        .dependOnClassesThat(resideInAPackage("dev.wordprint.cli"))
        .check(PROJECT);
  }

  /** Holds each package below a module's own to the others that it may use. */
  private static void assertUses(String module, Map<String, List<String>> uses) {
    for (JavaClass type : PROJECT.that(resideInAPackage(module + ".*"))) {
      String own = type.getPackage().getRelativeName();
      assertThat(uses).containsKey(own);
      assertThat(type.getDirectDependenciesFromSelf())
          .map(dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
          .filteredOn(name -> name.startsWith(module + ".") && !name.equals(type.getPackageName()))
          .as(type.getName())
          .allMatch(name -> uses.get(own).contains(name.substring(name.lastIndexOf('.') + 1)));
    }
  }

  @Test
  void onlyTheJudgeMakesAVerdict() {
    noClasses()
        .that(not(simpleName("Judge")))
        .should()
        .callConstructorWhere(target(owner(name("dev.wordprint.manifest.Verification"))))
        .check(PROJECT);
    noClasses()
        .that(nameMatching(".*\\.check\\.(Judge|Summary)").<JavaClass>forSubtype())
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                "java.io..", "java.nio..", "dev.wordprint.hashing", "dev.wordprint.files"))
        .check(PROJECT);
  }

  /** With these, a caller could decide which files count, or call a matching phrase a pass. */
  @Test
  void noFrontEndBuildsAVerdictOfItsOwn() {
    noClasses()
        .that(FRONT_END)
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "is a part of a check",
                access ->
                    access
                        .getTarget()
                        .getFullName()
                        .matches(
                            "dev\\.wordprint\\.manifest\\.(ExpectedPhrase\\.check|Verifier\\.verifyEach)\\(.*")))
        .check(PROJECT);
  }

  @Test
  void aUsersMistakeIsNeverAPlainIllegalArgumentException() {
    noClasses()
        .that(not(simpleName("BadInputException")))
        .should()
        .callConstructorWhere(target(owner(name(IllegalArgumentException.class.getName()))))
        .check(PROJECT);
  }

  @Test
  void onlyFetchingTouchesTheNetwork() {
    noClasses()
        // Tools asks class loaders for the addresses of their jars.
        .that(not(resideInAPackage("dev.wordprint.manifest.http").or(simpleName("Tools"))))
        .should()
        .dependOnClassesThat(
            resideInAPackage("java.net..").and(not(nameMatching("java\\.net\\.URI\\w*"))))
        .check(PROJECT);
  }
}
