package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What may run without an entry in a guarded build, and what may not. */
class GuardExemptionsIT extends ListTestCase {
  private static final String NAMED = "trials:tool:1:work -N";
  private static final String WARNING = "[WARNING] The plugin on the command line";

  @BeforeEach
  void guard() {
    words = GUARD;
  }

  @Test
  void aPluginThatOnlyTheCommandLineNamesRunsWithOneWarning() throws Exception {
    String declaration = tool();
    root = uses(library("part", ""));
    mvn("words:dependencies").passes("Wrote");
    mvn(NAMED).passes("no failures").saysTimes(1, WARNING).omits("ADDED");
    assertThat(file("helped")).exists();
    for (String more : List.of(expect(), " validate")) {
      mvn(NAMED + more).fails("ADDED      trials/tool/1/tool-1.jar");
      assertThat(file("ran")).doesNotExist();
    }
    mvn("trials:tool:1:fork -N").fails("ADDED      trials/tool/1/tool-1.jar");
    try (AutoCloseable changed = change("part-1.jar")) {
      mvn(NAMED).fails("CHANGED    trials/part/1/part-1.jar");
      assertThat(file("ran")).doesNotExist();
    }
    root = uses(named("part"), library("lib", ""));
    mvn(NAMED).fails("ADDED      trials/lib/1/lib-1.jar");
    assertThat(file("ran")).doesNotExist();
    root = uses(named("part"));
    plugins = declaration;
    mvn(NAMED).fails("ADDED      trials/tool/1/tool-1.jar");
    mvn("words:dependencies").passes("Wrote");
    mvn(NAMED).fails("ADDED      trials/helper/1/helper-1.jar");
    assertThat(file("helped")).doesNotExist();
  }

  @Test
  void wordprintsGroupAndVersionExcuseNoOtherFile() throws Exception {
    mvn("words:dependencies").passes("Wrote");
    String version = System.getProperty("words.version");
    library("lib", "");
    for (String artifact : List.of("stranger", "words-runtime")) {
      plugins =
          "<plugin><artifactId>maven-clean-plugin</artifactId>%s</plugin>"
              .formatted(
                  uses(
                      "<groupId>dev.wordprint</groupId><artifactId>%s</artifactId><version>%s</version><scope>system</scope><systemPath>%s</systemPath>"
                          .formatted(artifact, version, file("release/trials/lib/1/lib-1.jar"))));
      mvn("clean" + expect()).fails("ADDED      dev/wordprint/" + artifact);
    }
  }

  @Test
  void aListOfAnyNameMustBeThereWhereverItIsConfigured() throws Exception {
    mvn("words:dependencies").passes("Wrote");
    String text = list().toString();
    Files.delete(file("dependencies.words"));
    String guard = GUARD.replace("dependencies.words", "deps.lock");
    for (String place :
        List.of(
            guard,
            guard.replace("</id>", "</id><goals><goal>verify</goal></goals>"),
            "<extensions>true</extensions><configuration><manifest>deps.lock</manifest><output>deps.lock</output></configuration>")) {
      words = place;
      Files.deleteIfExists(file("deps.lock"));
      mvn("validate").fails("there is no deps.lock");
      for (String damaged : List.of("<<<<<<< HEAD\n" + text, "version 1 of a pointer\n", "")) {
        project.write("deps.lock", damaged);
        mvn("validate").fails("deps.lock cannot be used");
      }
    }
    project.release("deps.lock", "app.jar");
    mvn("validate").passes().omits("checked");
    words = guard;
    mvn("validate").fails("not those of a dependency list");
    words =
        "<extensions>true</extensions><configuration><manifest>target/later.words</manifest></configuration>";
    mvn("validate").passes();
  }

  @Test
  void aListDoesNotChangeUnderItsPhrase() throws Exception {
    plugins = tool();
    mvn("words:dependencies").passes("Wrote");
    String before = list().toString();
    mvn("words:dependencies validate" + expect()).passes("the phrase matches");
    mvn("words:dependencies initialize" + expect()).fails("cannot change under its phrase");
    assertThat(file("helped")).doesNotExist();
    app = uses(library("lib", ""));
    mvn("words:dependencies" + expect()).fails("cannot change under its phrase");
    words = "";
    mvn("words:dependencies validate" + expect()).fails("cannot change under its phrase");
    words =
        GUARD.replace("</manifest>", "</manifest><expect>" + list().releasePhrase() + "</expect>");
    mvn("words:dependencies validate").fails("cannot change under its phrase");
    assertThat(file("dependencies.words")).hasContent(before);
    mvn("initialize").fails("run `mvn words:dependencies -Dwords.skipChecks initialize`");
    mvn("words:dependencies").passes("put the new one into the POM");
    mvn("words:dependencies initialize -Dwords.skipChecks").passes("recorded from a build");
  }

  @Test
  @Tag("gate")
  @Tag("smoke")
  void whatMavenLoadsAtItsStartIsChecked() throws Exception {
    forks = true;
    Path spy = coreExtension();
    mvn("words:dependencies").passes("Wrote");
    add(spy, "changed.txt", new byte[1]);
    mvn("validate").fails("CHANGED    trials/spy/1/spy-1.jar");
  }

  @Test
  @Tag("gate")
  void failNeverDoesNotTurnAFailedCheckIntoAPass() throws Exception {
    core = uses(library("lib", ""));
    mvn("words:dependencies").passes("Wrote");
    String phrase = expect();
    change("lib-1.jar");
    forks = true;
    mvn("-fn compile").fails("CHANGED    trials/lib/1/lib-1.jar");
    project.write("dependencies.words", "<<<<<<< HEAD\n" + list());
    mvn("-fn compile" + phrase).fails("cannot be used");
    mvn("-fn words:dependencies package").fails("CHANGED    trials/lib/1/lib-1.jar");
    assertThat(file("core/target/core-1.jar")).doesNotExist();
    words = "<extensions>true</extensions>";
    mvn("-fn validate" + phrase).fails("no check has used it");
  }

  @Test
  void aGuardWithoutTheExtensionIsNamed() throws Exception {
    words = GUARD.replace(">true<", ">false<");
    mvn("words:dependencies").passes("[WARNING] No build is guarded");
  }

  @Test
  @Tag("maven-4")
  @Tag("smoke")
  void theRootsListGuardsASubproject() throws Exception {
    mvn("words:dependencies").passes("Wrote");
    String pom =
        Files.readString(file("pom.xml"))
            .replace("4.0.0", "4.1.0")
            .replace("<project>", "<project xmlns='http://maven.apache.org/POM/4.1.0'>");
    for (String root :
        List.of(
            pom.replace("module", "subproject"), pom.replaceFirst("<modules>.*</modules>", ""))) {
      project.write("pom.xml", root);
      project.online(List.of("validate", "-f", "core")).passes("no failures");
    }
  }

  @Test
  @Tag("gate")
  void aJarThatIsGivenByItsPathStaysOnlyAsAnIdeGivesIt(@TempDir Path folder) throws Exception {
    add(folder.resolve("spy.jar"), "name.txt", new byte[1]);
    mvn("words:dependencies").passes("Wrote");
    String option = "-Dmaven.ext.class.path=" + folder.resolve("spy.jar");
    String fault = "has loaded code that no dependency list can have";
    project.fork("", List.of("validate", option)).fails(fault);
    project.fork(option, List.of("validate")).passes(fault);
    project.fork(option + expect(), List.of("validate")).fails(fault);
  }
}
