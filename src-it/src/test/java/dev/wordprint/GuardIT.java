package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** With the extension, a file that is not the list's stops the build before it is used. */
class GuardIT extends ListTestCase {
  @BeforeEach
  void guard() throws IOException {
    words = GUARD;
    plugins = tool();
  }

  @Test
  @Tag("gate")
  @Tag("smoke")
  void aMavenThatIsStartedByItsScriptIsGuarded() throws Exception {
    forks = true;
    mvn("words:dependencies initialize").passes("recorded from a build");
    mvn("initialize").passes("of this build's files checked, no failures");
    assertThat(file("helped")).exists();
    change("part-1.jar");
    mvn("initialize").fails("CHANGED    trials/part/1/part-1.jar");
    assertThat(file("ran")).doesNotExist();
  }

  @Test
  void aChangedFileIsNeverUsed() throws Exception {
    root = "<parent>" + pom("base", "<packaging>pom</packaging>") + "<relativePath/></parent>";
    build = "<extensions><extension>" + library("wagon", "") + "</extension></extensions>";
    mvn("initialize words:dependencies").passes("recorded from a build");
    mvn("initialize").passes("of this build's files checked, no failures");
    assertThat(file("helped")).exists();
    for (String name :
        List.of(
            "base-1.pom",
            "wagon-1.jar",
            "tool-1.jar",
            "tool-1.pom",
            "part-1.jar",
            "helper-1.jar")) {
      try (AutoCloseable changed = change(name)) {
        // Once as it is downloaded, and once from the local repository.
        for (String options : List.of("", " -T2")) {
          mvn("initialize" + options).fails("CHANGED    ", "/" + name + ": ", "Restore each file");
          assertThat(Files.exists(file("ran"))).as(name).isEqualTo(name.startsWith("helper"));
          assertThat(file("helped")).as(name).doesNotExist();
        }
      }
    }
    change("helper-1.jar");
    mvn("initialize -Dstubborn").fails("CHANGED    recorded/trials/helper");
  }

  @Test
  void anUnlistedFileFailsWithTheCommandThatMendsIt() throws Exception {
    mvn("words:dependencies").passes("Wrote");
    mvn("initialize")
        .fails(
            "ADDED      trials/helper/1/helper-1.jar", "run `mvn words:dependencies initialize`");
    assertThat(file("helped")).doesNotExist();
    mvn("words:dependencies initialize").passes("Wrote");
    mvn("tool:work -N").passes("no failures");
    core = uses(library("lib", ""));
    project.write("core/src/main/java/A.java", "class A {}");
    mvn("compile").fails("ADDED      trials/lib/1/lib-1.");
    assertThat(file("core/target/classes/A.class")).doesNotExist();
    Build upload = mvn("deploy -pl core -Dsecret=hunter2");
    upload.fails("run this same command again, with `words:dependencies -Dwords.add` before");
    assertThat(upload.log()).doesNotContain("hunter2", "`mvn ");
    mvn("compile -Dwords.dir=.").fails("ADDED      trials/lib/1/lib-1.");
    mvn("compile -Dwords.skipChecks").passes("[WARNING] This build's files are not checked");
  }

  @Test
  void aBuildThatWritesTheListTakesNoNewBytes() throws Exception {
    mvn("words:dependencies initialize").passes("Wrote");
    Manifest before = list();
    change("part-1.jar");
    for (String tasks : List.of("words:dependencies initialize", "initialize words:dependencies")) {
      mvn(tasks).fails("CHANGED    trials/part/1/part-1.jar");
      assertThat(file("ran")).doesNotExist();
      assertThat(list()).isEqualTo(before);
    }
    mvn("words:dependencies initialize -Dwords.acceptChanged")
        .passes("[WARNING] CHANGED    trials/part/1/part-1.jar");
    mvn("initialize").passes("no failures");
  }

  @Test
  void onlyWritingTheGuardsListLetsOtherFilesThrough() throws Exception {
    mvn("words:dependencies").passes("Wrote");
    mvn("words:dependencies initialize -Dwords.output=report.words").fails("does not write");
    assertThat(file("helped")).doesNotExist();
    words = GUARD + "<configuration><skip>true</skip></configuration>";
    mvn("initialize words:dependencies").fails("does not write");
    words = GUARD.replace("dependencies.words", "config/deps.lock");
    mvn("validate").fails("there is no config/deps.lock", "`mvn words:dependencies`");
    mvn("words:dependencies initialize").passes("Wrote config/deps.lock", "delete the rest");
    mvn("initialize").passes("no failures");
  }

  @Test
  void aModulesOwnFileNeverTakesThePlaceOfTheRoots() throws Exception {
    plugins = "";
    mvn("words:dependencies").passes("Wrote");
    String narrower = list().toString();
    core = uses(library("lib", ""));
    mvn("words:dependencies -f core").passes("ADDED      trials/lib/1/lib-1.jar");
    Files.move(file("dependencies.words"), file("core/dependencies.words"));
    mvn("compile -f core").fails("there is no ");
    project.write("dependencies.words", narrower);
    for (String tasks : List.of("compile", "compile -f core")) {
      mvn(tasks).fails("ADDED      trials/lib/1/lib-1.");
    }
    core +=
        "<build><plugins><plugin>"
            + ReleaseTestCase.WORDS
            + GUARD.replace("dependencies.words", "own.words")
            + "</plugin></plugins></build>";
    mvn("validate").fails("a project has one dependency list");
  }

  /** Writes a module that has the guard, and of which Maven does not know the aggregator. */
  private Build inOrphan(String more, String arguments) throws Exception {
    String pom = Files.readString(file("pom.xml"));
    project.write(
        "core/pom.xml",
        pom.replace(">root<", ">core<").replaceAll("<packaging>.*</modules>", more));
    return project.online(List.of((arguments + " -f core").split(" ")));
  }

  @Test
  void anAggregatorsListHoldsInAModuleThatHasAnotherParent() throws Exception {
    plugins = "";
    mvn("words:dependencies").passes("Wrote");
    inOrphan("", "compile").passes("no failures");
    inOrphan(uses(library("lib", "")), "words:dependencies -Dwords.add").passes("Wrote");
    assertThat(listed()).contains("variant/lib-1.jar");
    String other = uses(library("other", ""));
    inOrphan(other, "compile").fails("ADDED      trials/other/1/other-1.");
  }

  @Test
  void aModuleAddsToTheListThatItNames() throws Exception {
    plugins = "";
    words =
        GUARD.replace(
            "dependencies.words", "${maven.multiModuleProjectDirectory}/config/dependencies.words");
    mvn("words:dependencies").passes("Wrote");
    core = uses(library("lib", ""));
    mvn("words:dependencies -Dwords.add compile -f core")
        .passes("ADDED      trials/lib/1/lib-1.jar");
    assertThat(file("core/dependencies.words")).doesNotExist();
    mvn("compile").passes("no failures");
  }

  @Test
  void aNameThatLeadsUpwardsCountsFromThePomThatHasIt() throws Exception {
    plugins = "";
    words = "";
    core =
        ReleaseTestCase.plugins(
            "<plugin>"
                + ReleaseTestCase.WORDS
                + GUARD.replace("dependencies.words", "../deps.words")
                + "</plugin>");
    mvn("words:dependencies").passes("Wrote deps.words");
    mvn("validate -f core").passes("no failures");
  }

  @Test
  void theListItselfIsHeldToItsPhrase() throws Exception {
    mvn("validate").fails("there is no dependencies.words");
    mvn("words:dependencies initialize -Dwords.expect=any").fails("there is no dependencies.words");
    mvn("words:dependencies initialize").passes("Wrote");
    String expect = " -Dwords.expect=" + list().releasePhrase();
    String text = list().toString();
    mvn("verify" + expect).passes("the phrase matches");
    mvn("validate -Dwords.repair" + expect.replaceFirst("=\\w+", "=qqqq"))
        .passes("Repaired word 1", "the phrase matches");
    project.write("dependencies.words", text.replace("reactor build", "reactor build merged"));
    for (String tasks : List.of("initialize", "initialize words:verify " + LIST)) {
      mvn(tasks + expect)
          .fails("is that of a different manifest", "If you have written the list again");
      assertThat(file("ran")).doesNotExist();
    }
    project.write("dependencies.words", text + "<<<<<<< HEAD\n");
    mvn("initialize").fails("Restore the list");
    project.write("dependencies.words", text);
    words = GUARD.replace("</manifest>", "</manifest><expect>${env.NO_SUCH_PHRASE}</expect>");
    mvn("initialize").fails("`expect` is configured but empty");
    words =
        GUARD.replace("</manifest>", "</manifest><expect>" + list().releasePhrase() + "</expect>");
    mvn("validate" + " -Dwords.expect=" + list().releasePhrase().toUpperCase(Locale.ROOT))
        .passes("the phrase matches");
    mvn("initialize -Dwords.expect=" + project.release("other.words", "other.jar"))
        .fails("is that of a different manifest");
    assertThat(file("ran")).doesNotExist();
  }

  @Test
  void theRootsListGuardsAModuleAlone() throws Exception {
    plugins = "";
    app =
        uses(named("core"), library("lib", ""))
            + ReleaseTestCase.plugins(ReleaseTestCase.bound("jar", "jar", "package", ""));
    mvn("words:dependencies install").passes("Wrote");
    for (String part : List.of("-pl app", "-f app")) {
      mvn("package " + part).passes("no failures");
      try (AutoCloseable changed = change("lib-1.jar")) {
        mvn("package " + part).fails("CHANGED    trials/lib/1/lib-1.jar");
      }
    }
    change("lib-1.jar");
    mvn("words:dependencies -f app").fails("CHANGED    trials/lib/1/lib-1.jar");
  }

  @Test
  void aChangedParentDoesNotSwitchItsOwnCheckOff() throws Exception {
    String packaging = "<packaging>pom</packaging>";
    root = "<parent>" + pom("base", packaging) + "<relativePath/></parent>";
    mvn("words:dependencies initialize").passes("Wrote");
    change("base-1.pom");
    pom(
        "base",
        packaging
            + "<properties><words.skip>true</words.skip><words.dir>.</words.dir></properties><build><pluginManagement><plugins><plugin>"
            + ReleaseTestCase.WORDS
            + "<executions><execution><id>guard</id><phase>none</phase><goals><goal>help</goal></goals></execution></executions></plugin></plugins></pluginManagement></build>");
    mvn("initialize").fails("CHANGED    trials/base/1/base-1.pom");
    assertThat(file("ran")).doesNotExist();
  }

  @Test
  @Tag("smoke")
  void wordprintMayBeACoreExtension() throws Exception {
    project.write(
        ".mvn/extensions.xml",
        "<extensions><extension>" + ReleaseTestCase.WORDS + "</extension></extensions>");
    mvn("words:dependencies initialize").passes("Wrote");
    mvn("initialize").passes("no failures");
    try (AutoCloseable changed = change("tool-1.jar")) {
      mvn("initialize").fails("CHANGED    trials/tool/1/tool-1.jar");
    }
  }

  @Test
  @Tag("smoke")
  void aCoreExtensionsVersionIsTheUsersBeforeTheJvms() throws Exception {
    coreExtension();
    mvn("words:dependencies").passes("Wrote");
    project.fork("-Dspy.version=2", List.of("validate")).passes("no failures");
  }

  @Test
  void aPomThatCannotBeHadKeepsItsEntry() throws Exception {
    root = uses(library("lib", ""));
    mvn("words:dependencies").passes("Wrote");
    Files.delete(file("release/trials/lib/1/lib-1.pom"));
    Sandbox.delete(project.local().resolve("trials/lib"));
    mvn("words:dependencies").fails("MISSING    trials/lib/1/lib-1.pom");
    mvn("words:dependencies -Dwords.acceptChanged").passes("REMOVED    trials/lib/1/lib-1.pom");
  }

  @Test
  void aModuleWithoutTheExtensionIsNamed() throws Exception {
    words =
        "<inherited>false</inherited><extensions>true</extensions><configuration><manifest>dependencies.words</manifest></configuration>";
    mvn("words:dependencies").passes("a build of only them is not guarded: core, app.");
    mvn("initialize").fails("ADDED      trials/helper/1/helper-1.jar");
  }
}
