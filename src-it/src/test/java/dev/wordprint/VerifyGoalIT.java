package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** All that the command line gives to words:verify is used, or the build fails. */
@ExtendWith(MavenSandbox.Projects.class)
class VerifyGoalIT {
  private static final String OWN = "<manifest>in/app.words</manifest>";

  private Project project;
  private String childs;
  private String roots;

  @BeforeEach
  void writeReleases(Project empty) throws IOException {
    project = empty;
    roots = project.release("in/app.words", "in/root.jar");
    childs = project.release("child/in/app.words", "child/in/child.jar");
  }

  @Test
  void aGoalInAChildAloneIsHeldToThePhrase() throws Exception {
    project.root(Project.plugin()).child(Project.plugin(OWN));
    project.mvn("validate", "-Dwords.expect=" + childs).passes("The release phrase matches");
    project.mvn("validate", "-Dwords.expect=" + roots).fails("is that of a different manifest");
  }

  @Test
  void aChildChecksItsOwnFilesWhenTheFirstProjectHasTakenThePhrase() throws Exception {
    project.root(Project.plugin(OWN));
    project
        .mvn("validate", "-Dwords.expect=" + roots)
        .passes("ok         root.jar", "ok         child.jar");
    project.write("child/in/child.jar", "changed");
    project.mvn("validate", "-Dwords.expect=" + roots).fails("CHANGED    child.jar");
  }

  @Test
  void aManifestOnTheCommandLineIsCheckedOnce() throws Exception {
    project.root(Project.plugin(""));
    Build build =
        project.mvn("validate", "-Dwords.manifest=in/app.words", "-Dwords.expect=" + roots);
    assertThat(build.passes("was checked in root").log()).containsOnlyOnce("ok         root.jar");
  }

  @Test
  void aDownloadIsCheckedByTheChecksumFileBesideIt() throws Exception {
    String sum = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    project
        .root(Project.plugin())
        .write("dl/checksums.txt", "App 1.0\ntarget/app.jar  " + sum + "\n");
    project.write("dl/app (1).jar", "abc");
    project
        .mvn("words:verify", "-Dwords.manifest=dl/checksums.txt")
        .passes("found as app (1).jar", "taken for a title");
    project
        .mvn("words:verify", "-Dwords.manifest=dl/app (1).jar", "-Dwords.expect=" + sum)
        .passes("the checksum matches");
    project.write("dl/app (1).jar", "abd");
    project
        .mvn("words:verify", "-Dwords.manifest=dl/app (1).jar")
        .fails("CHANGED    target/app.jar");
  }

  @Test
  void whatThePomOverridesWasNotUsed() throws Exception {
    project.root(Project.plugin()).child(Project.plugin(OWN + "<expect>" + childs + "</expect>"));
    project
        .mvn("validate", "-Dwords.expect=" + roots)
        .fails("-Dwords.expect was given, but no check has used it");
    project.mvn("validate", "-Dwords.manifest=in/other.words").fails("-Dwords.manifest was given");
  }

  @Test
  void repositoriesGoWithAnArtifact() throws Exception {
    project
        .root(Project.plugin())
        .mvn(
            "words:verify", "-Dwords.manifest=in/app.words", "-Dwords.repositories=file:///nowhere")
        .fails("-Dwords.repositories was given");
  }

  @Test
  void aFailureSaysThatTheManifestIsGenuineAndWhichFilesAreNot() throws Exception {
    project.write("in/root.jar", "changed");
    Build build = project.root(Project.plugin(OWN)).mvn("validate", "-Dwords.expect=" + roots);
    build.fails("the manifest is genuine, but 1 of 1 entry failed (root.jar)");
    assertThat(build.log()).doesNotContain("phrase matches");
  }

  @Test
  void aPhraseThatNoGoalTakesFailsTheBuild() throws Exception {
    project.root(Project.plugin(OWN + "<skip>true</skip>"));
    project.mvn("validate", "-Dwords.expect=" + roots).fails("-Dwords.expect was given");
    project
        .mvn("validate", "-Dwords.expect=" + roots, "-Dwords.skip")
        .fails("-Dwords.expect was given");
    project.root(
        Project.plugin().replace("<executions>", "<extensions>true</extensions><executions>"));
    project.mvn("verify", "-Dwords.expect=" + roots).fails("-Dwords.expect was given");
  }

  @Test
  void onlySkipChecksOnTheCommandLineSwitchesACheckOff() throws Exception {
    project.write("in/root.jar", "changed");
    project.root(
        "<properties><words.skipChecks>true</words.skipChecks></properties>" + Project.plugin(OWN));
    project.mvn("validate", "-Dwords.skip").fails("CHANGED    root.jar");
    project.mvn("validate", "-Dwords.skipChecks").passes("Skipped");
    project
        .mvn("validate", "-Dwords.skipChecks", "-Dwords.expect=" + roots)
        .fails("remove one of the two");
  }

  @Test
  void eachGoalThatWaitsForTheAggregateHasItsOwnDirectoryChecked() throws Exception {
    project.write("copies/child-1.pom", "changed");
    project.root(
        Project.plugin("", "<dir>" + project.directory().resolve("copies") + "</dir>")
            .replace("<executions>", "<extensions>true</extensions><executions>"));
    project.mvn("verify").fails("CHANGED    child-1.pom");
  }
}
