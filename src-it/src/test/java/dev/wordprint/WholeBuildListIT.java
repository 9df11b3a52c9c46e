package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What `words:dependencies` lists, and what `words:verify` then holds a build to. */
class WholeBuildListIT extends ListTestCase {
  private static final String VERIFY = "words:verify " + LIST;

  @Test
  void hasEveryFileThatThePomsLeadTo() throws Exception {
    String bom = pom("bom", "<packaging>pom</packaging>") + "<type>pom</type><scope>import</scope>";
    String base =
        pom(
            "base",
            "<packaging>pom</packaging><dependencyManagement>"
                + uses(bom)
                + "</dependencyManagement>");
    root = "<parent>" + base + "<relativePath/></parent>";
    build = "<extensions><extension>" + library("wagon", "") + "</extension></extensions>";
    plugins = tool();
    app =
        uses(
            library("lib", "<parent>" + pom("family", "<packaging>pom</packaging>") + "</parent>"));
    core =
        ReleaseTestCase.plugins(
            ReleaseTestCase.bound(
                "compiler",
                "compile",
                "compile",
                "<annotationProcessorPaths><path>"
                    + library("processor", uses(library("poet", "")))
                    + "</path></annotationProcessorPaths>"));
    Build written = mvn("words:dependencies").passes("does not cover what plugins resolve");
    assertThat(written.log()).doesNotContain("not pinned");
    assertThat(String.join(" ", listed()))
        .isEqualTo(
            "base-1.pom bom-1.pom family-1.pom lib-1.jar lib-1.pom part-1.jar part-1.pom poet-1.jar"
                + " poet-1.pom processor-1.jar processor-1.pom tool-1.jar tool-1.pom wagon-1.jar"
                + " wagon-1.pom");
    assertThat(list().toString())
        .contains("maven-clean-plugin-3.5.0.jar", "maven-deploy-plugin-3.1.4.jar")
        .doesNotContain("maven-site-plugin", "dev/wordprint");
    mvn(VERIFY).passes("checked, no failures");
    List<String> all = listed();
    for (String name : all) {
      change(name);
    }
    mvn(VERIFY).fails(all.stream().map(name -> "/1/" + name + ": ").toArray(String[]::new));
  }

  @Test
  void warnsOfAPluginThatMavenChooses() throws Exception {
    project.root(Project.plugin());
    project
        .online(List.of("words:dependencies"))
        .passes("not pinned", "maven-clean-plugin, maven-deploy-plugin, maven-install-plugin.");
  }

  @Test
  void recordsWhatAPluginResolvesAndKeepsThat() throws Exception {
    plugins = tool();
    mvn("initialize words:dependencies").passes("was not recorded. Name this goal first");
    assertThat(listed()).doesNotContain("recorded/helper-1.jar");
    mvn("words:dependencies initialize").passes("ADDED      trials/helper/1/helper-1.jar");
    Manifest recorded = list();
    assertThat(listed()).contains("recorded/helper-1.jar");
    mvn("words:dependencies").passes("were recorded");
    assertThat(list()).isEqualTo(recorded);
    try (AutoCloseable changed = change("helper-1.jar")) {
      mvn(VERIFY).fails("CHANGED    recorded/trials/helper/1/helper-1.jar");
    }
    plugins = "";
    for (String fewerTests :
        List.of("-DskipTests", "-Dtest=OneTest -Dsurefire.failIfNoSpecifiedTests=false")) {
      mvn("words:dependencies verify " + fewerTests).passes("were recorded");
      assertThat(listed()).contains("recorded/helper-1.jar");
    }
    mvn("words:dependencies verify").passes("REMOVED    trials/helper/1/helper-1.jar");
  }

  @Test
  void aRecordedFileThatCannotBeCheckedFails() throws Exception {
    plugins = tool();
    mvn("words:dependencies initialize").passes("recorded from a build");
    Path copy = project.local().resolve("trials/helper/1/helper-1.jar");
    Sandbox.delete(file("release/trials/helper"));
    // As if the plugin had fetched it from a repository of its own.
    Files.writeString(copy.resolveSibling("_remote.repositories"), "helper-1.jar>elsewhere=\n");
    assertThat(mvn(VERIFY).passes("no failures").log()).doesNotContain("They were not checked");
    Files.writeString(copy, "changed");
    mvn(VERIFY).fails("CHANGED    recorded/trials/helper/1/helper-1.jar");
    Files.delete(copy);
    for (String part : List.of("", " -pl app")) {
      mvn(VERIFY + part).fails("no repository of this build has: trials:helper:jar:1");
    }
    mvn(VERIFY + " -Dwords.skipMissing").passes("trials:helper:jar:1. They were not checked");
    plugins = "";
    mvn("words:dependencies -Dwords.add verify").passes("Wrote");
    mvn(VERIFY).passes("trials:helper:jar:1. They were not checked");
  }

  @Test
  void saysWhatChangedAndTakesNewBytesOnlyWhenToldTo() throws Exception {
    app = uses(library("lib", ""), library("old", ""));
    mvn("words:dependencies").passes("Wrote");
    app = uses(named("lib"), library("new", ""));
    mvn(VERIFY)
        .fails(
            "ADDED      trials/new/1/new-1.jar",
            "REMOVED    trials/old/1/old-1.jar",
            "run `mvn words:dependencies`");
    change("lib-1.jar");
    Manifest before = list();
    // A changed parent POM could set a property.
    root = "<properties><words.acceptChanged>true</words.acceptChanged></properties>";
    mvn("words:dependencies").fails("CHANGED    trials/lib/1/lib-1.jar", "-Dwords.acceptChanged`");
    assertThat(list()).isEqualTo(before);
    mvn("words:dependencies -Dwords.acceptChanged")
        .passes(
            "ADDED      trials/new/1/new-1.jar",
            "REMOVED    trials/old/1/old-1.pom",
            "[WARNING] CHANGED    trials/lib/1/lib-1.jar");
    mvn(VERIFY).passes("no failures");
  }

  @Test
  void bothSidesOfAMergeConflictKeepTheirHashes() throws Exception {
    app = uses(library("lib", ""));
    mvn("words:dependencies").passes("Wrote");
    String ours = list().toString();
    app = uses(named("lib"), library("other", ""));
    mvn("words:dependencies -Dwords.add").passes("Wrote");
    Manifest both = list();
    String conflict =
        "<<<<<<< HEAD\n%s||||||| base\n=======\n%s>>>>>>> theirs\n".formatted(ours, both);
    project.write("dependencies.words", conflict.replace("\n", "\r\n"));
    mvn(VERIFY).fails("After a merge conflict");
    try (AutoCloseable changed = change("other-1.jar")) {
      mvn("words:dependencies").fails("CHANGED    trials/other/1/other-1.jar");
    }
    app = uses(named("lib"));
    mvn("words:dependencies").passes("Wrote");
    assertThat(list()).isEqualTo(both);
    for (String damaged : List.of(ours.replace("cid: ", "cid: x"), "", "=======\n")) {
      project.write("dependencies.words", damaged);
      mvn("words:dependencies").fails("no file could be held to its old hash");
    }
  }

  @Test
  void onlyTheGoalAloneTakesASnapshotsNewBuild() throws Exception {
    words = GUARD;
    project.write("own.jar", "one build");
    root =
        uses(
            named("own").replace(">1<", ">1-SNAPSHOT<")
                + "<scope>system</scope><systemPath>"
                + file("own.jar")
                + "</systemPath>");
    mvn("words:dependencies").passes("Wrote");
    project.write("own.jar", "the next");
    for (String more : List.of("-Dwords.add", "validate")) {
      mvn("words:dependencies " + more).fails("take them with `mvn words:dependencies`");
    }
    mvn("words:dependencies").passes("[WARNING] CHANGED    trials/own/");
  }

  @Test
  void aBoundGoalWritesOneListAndLetsNoNewFileThrough() throws Exception {
    app = uses(library("lib", ""));
    words = ReleaseTestCase.execution("dependencies", "validate", "");
    mvn("validate").passes().saysTimes(1, "Wrote dependencies.words");
    assertThat(listed()).contains("lib-1.jar");
    assertThat(file("app/dependencies.words")).doesNotExist();
    words = words.replace("<executions>", GUARD.replace("</executions>", ""));
    core = uses(library("other", ""));
    mvn("compile").fails("ADDED      trials/other/1/other-1.jar");
  }

  @Test
  void printsOnePhraseAndSavesIt() throws Exception {
    words = GUARD;
    plugins = tool();
    Build full = mvn("words:dependencies clean verify -DskipTests").passes("let all tests run");
    full.omits("run `mvn words:dependencies verify`");
    assertThat(
            Pattern.compile("([a-z]+-){26}[a-z]+")
                .matcher(full.log())
                .results()
                .map(MatchResult::group))
        .containsExactly(list().releasePhrase());
    assertThat(file("target/dependencies.words.phrase")).hasContent(list().releasePhrase());
  }

  @Test
  void hasWhatEachSupportedMavenTakes() throws Exception {
    String managed =
        "<dependencyManagement>"
            + uses(named("deep").replace(">1<", ">2<"))
            + "</dependencyManagement>";
    app = uses(library("lib", managed + uses(library("middle", uses(library("deep", ""))))));
    Path newer = Files.createDirectories(file("release/trials/deep/2"));
    add(newer.resolve("deep-2.jar"), "name.txt", new byte[1]);
    Files.writeString(
        newer.resolve("deep-2.pom"),
        Files.readString(file("release/trials/deep/1/deep-1.pom")).replace(">1<", ">2<"));
    mvn("words:dependencies").passes("Wrote");
    assertThat(list().toString()).contains("/plexus-utils-1.1.jar");
    // Maven 3 takes the first, and Maven 4 the second.
    assertThat(listed()).contains("deep-1.jar", "deep-2.jar");
    mvn(VERIFY).passes("no failures");
  }

  @Test
  void oneListServesTwoPlatformsAndTakesNoNewBytes() throws Exception {
    jar("native", "-linux", "a", new byte[1]);
    jar("native", "-osx", "b", new byte[1]);
    app = uses(library("lib", ""), pom("native", "") + "<classifier>${os}</classifier>");
    mvn("words:dependencies -Dos=linux").passes("Wrote");
    mvn(VERIFY + " -Dos=osx").fails("`mvn words:dependencies -Dwords.add`");
    String first = Files.readString(file("dependencies.words"));
    try (AutoCloseable changed = change("lib-1.jar")) {
      mvn("words:dependencies -Dos=osx -Dwords.add").fails("CHANGED    trials/lib/1/lib-1.jar");
      assertThat(file("dependencies.words")).hasContent(first);
    }
    project.write("dependencies.words", first.replaceFirst("words: \\w+ \\w+", "words: zoo zoo"));
    mvn("words:dependencies -Dos=osx -Dwords.add").fails("Restore it");
    project.write("dependencies.words", first);
    mvn("words:dependencies -Dos=osx -Dwords.add -pl app").passes("ADDED      trials/native");
    change("native-1-osx.jar");
    mvn(VERIFY + " -Dos=linux").passes("no failures; not in this build");
    mvn(VERIFY + " -Dos=osx").fails("CHANGED    variant/trials/native/1/native-1-osx.jar");
    app = app.replace(named("lib"), library("newer", ""));
    mvn("words:dependencies verify -Dos=linux").passes("REMOVED    trials/lib/1/lib-1.jar");
    assertThat(listed()).contains("variant/native-1-osx.jar");
    app = uses(named("newer"));
    mvn("words:dependencies").passes("REMOVED    trials/native/1/native-1-osx.jar");
  }

  @Test
  void whatAProfileNeedsStaysWhenTheUsualBuildGivesItUp() throws Exception {
    root =
        "<profiles><profile><id>more</id>%s</profile></profiles>"
            .formatted(uses(library("extra", uses(library("io", "")))));
    app = uses(named("io"));
    mvn("words:dependencies").passes("Wrote");
    mvn("words:dependencies -Pmore -Dwords.add").passes("Wrote");
    app = "";
    mvn("words:dependencies").passes("Wrote");
    for (String profile : List.of("", " -Pmore")) {
      mvn(VERIFY + profile).passes("no failures");
    }
  }

  @Test
  void aPartNeverReplacesTheWhole() throws Exception {
    app = uses(library("lib", ""));
    mvn("words:dependencies").passes("Wrote");
    String whole = Files.readString(file("dependencies.words"));
    String output = " -Dwords.output=../dependencies.words";
    for (String part : List.of("-N", "-pl app -am", "-pl app" + output, "-f app")) {
      mvn("words:dependencies " + part).passes("no entry was dropped");
      assertThat(file("dependencies.words")).hasContent(whole);
    }
    project.write("dependencies.words", whole + "<<<<<<< HEAD\n");
    mvn("words:dependencies -N").passes("Wrote");
    assertThat(file("dependencies.words")).hasContent(whole);
  }

  @Test
  void aModulesCoordinatesExcuseOnlyWhatItBuilds() throws Exception {
    jar("core", "-natives", "a", new byte[1]);
    jar("core", "-tests", "from an earlier release", new byte[1]);
    core = ReleaseTestCase.plugins(ReleaseTestCase.bound("jar", "test-jar", "package", ""));
    app =
        uses(
            named("core"),
            named("core") + "<classifier>natives</classifier>",
            named("core") + "<type>test-jar</type>");
    mvn("words:dependencies").passes("Wrote");
    assertThat(listed()).containsExactly("core-1-natives.jar");
    library("core", "");
    mvn(VERIFY + " -pl app")
        .fails("ADDED      trials/core/1/core-1.jar", "Add -am", "delete trials/core/1 in");
    // A copied cache may lack the resolver's notes of where its files came from.
    Files.delete(project.local().resolve("trials/core/1/_remote.repositories"));
    mvn(VERIFY + " -pl app").fails("ADDED      trials/core/1/core-1.jar");
    mvn("install").passes("BUILD");
    mvn(VERIFY + " -pl app").passes("no failures");
    mvn(VERIFY + " -f app").passes("no failures");
    AutoCloseable natives = change("core-1-natives.jar");
    mvn(VERIFY + " -f app").fails("CHANGED    trials/core/1/core-1-natives.jar");
    natives.close();
    // Maven 4 would take the module's jar from these.
    Sandbox.delete(file("target"));
    Sandbox.delete(file("core/target"));
    change("core-1.jar");
    // As it is downloaded, and then beside the note that it was once installed.
    for (int run = 0; run < 2; run++) {
      mvn(VERIFY + " -pl app").fails("ADDED      trials/core/1/core-1.jar");
    }
    // Nor does it help that something else of the module is installed afterwards.
    for (String other : List.of("-Dversion=2", "-Dversion=1 -Dclassifier=more")) {
      mvn("-N install:install-file -Dfile=release/trials/core/1/core-1-tests.jar -DgroupId=trials"
              + " -DartifactId=core -Dpackaging=jar -DgeneratePom=false "
              + other)
          .passes("BUILD");
      mvn(VERIFY + " -pl app").fails("ADDED      trials/core/1/core-1.jar");
    }
    mvn("install").passes("BUILD");
    mvn(VERIFY + " -pl app").passes("no failures");
  }
}
