package dev.wordprint.maven;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.testing.Breaks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

class ManifestMojosTest extends MojoTestCase {
  @Test
  @InjectMojo(goal = "encode")
  void encodeListsAttachesAndSetsProperties(EncodeMojo mojo) throws Exception {
    run(mojo);
    assertThat(base.resolve("target/final.words"))
        .content()
        .contains(
            "file: app-1.0.jar\nartifact: org.my-example:app:jar:1.0\nsize: 11\ncid: " + CID,
            "file: app-1.0.pom\n");
    assertThat(project.getAttachedArtifacts())
        .singleElement()
        .hasToString("org.my-example:app:words:1.0");
    assertThat(project.getProperties())
        .containsEntry("words.mainCid", CID)
        .containsEntry("words.mainWords", WORDS);
    assertThat(base.resolve("target/final.words.phrase"))
        .hasContent(project.getProperties().getProperty("words.releasePhrase"));
    assertThat(base.resolve("target/final.pom")).hasSameBinaryContentAs(base.resolve("pom.xml"));
    assertThat(log)
        .contains(
            "app-1.0.jar  " + WORDS,
            "Release phrase: " + project.getProperties().get("words.releasePhrase"));
  }

  @Test
  @InjectMojo(goal = "encode")
  @MojoParameter(name = "files", value = "site,target/final.jar")
  @MojoParameter(name = "scheme", value = "bytewords")
  @MojoParameter(name = "profile", value = "unixfs-v0-2015")
  @MojoParameter(name = "hidden", value = "true")
  @MojoParameter(name = "attach", value = "false")
  void encodeTakesFilesAndOptions(EncodeMojo mojo) throws Exception {
    write("site/.well-known/a", "a");
    run(mojo);
    assertThat(base.resolve("target/final-files.words"))
        .content()
        .contains(
            "scheme: bytewords\nwordlist: bytewords\nprofile: unixfs-v0-2015\nhidden: included\n",
            "file: final.jar\n",
            "directory: site\ncid: Qm")
        .doesNotContain("pom");
    assertThat(project.getAttachedArtifacts()).isEmpty();
    run(verifyFiles());
    write("site/.well-known/a", "b");
    assertThatThrownBy(() -> run(verifyFiles())).hasMessageContaining("CHANGED    site");
  }

  @Test
  @InjectMojo(goal = "encode")
  void aHiddenFileIsNeitherListedNorLeftOutUnasked(EncodeMojo mojo) throws Exception {
    write("dist/a", "a");
    write("dist/.env", "secret");
    Path manifest = base.resolve("target/final-files.words");
    for (String files : List.of("dist", "dist/*", "dist/**")) {
      mojo.files = List.of(files);
      assertThatThrownBy(() -> run(mojo)).hasMessageContainingAll(".env is hidden", "words.hidden");
    }
    mojo.hidden = "yes";
    assertThatThrownBy(() -> run(mojo)).hasMessageContaining("give true or false");
    assertThat(manifest).doesNotExist();
    mojo.hidden = "false";
    run(mojo);
    assertThat(manifest).content().contains("dist/a").doesNotContain(".env");
  }

  @Test
  @InjectMojo(goal = "encode")
  @MojoParameter(name = "files", value = "dist/.e*")
  void aPatternThatSpellsOutTheDotHasAsked(EncodeMojo mojo) throws Exception {
    write("dist/.env", "meant");
    run(mojo);
    assertThat(base.resolve("target/final-files.words")).content().contains("file: dist/.env");
  }

  @Test
  @InjectMojo(goal = "encode")
  void aFailureLeavesThePreviousManifest(EncodeMojo mojo) throws Exception {
    Path manifest = write("target/final-files.words", "previous");
    mojo.files = List.of("pom.xml", "gone.txt");
    assertThatThrownBy(() -> run(mojo))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageStartingWith(base.resolve("gone.txt") + ": no such file");
    assertThat(manifest).hasContent("previous");
  }

  @Test
  @InjectMojo(goal = "encode")
  @MojoParameter(name = "skip", value = "true")
  void skipWritesNothing(EncodeMojo mojo) throws Exception {
    run(mojo);
    assertThat(base.resolve("target/final.words")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "aggregate")
  void aggregateHasTheClassifierAll(AggregateMojo mojo) throws Exception {
    run(mojo);
    assertThat(base.resolve("target/final-all.words")).content().contains(CID);
    assertThat(project.getAttachedArtifacts())
        .singleElement()
        .hasToString("org.my-example:app:words:all:1.0");
  }

  @Test
  @InjectMojo(goal = "encode")
  void verifyReportsEveryFailure(EncodeMojo encode) throws Exception {
    run(encode);
    write("target/final.jar", "hello World");
    Files.delete(base.resolve("pom.xml"));
    assertThatThrownBy(() -> run(verify()))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll(
            "2 of 2 entries failed", "CHANGED    app-1.0.jar", "MISSING    app-1.0.pom");
  }

  @Test
  @InjectMojo(goal = "encode")
  void verifyChecksThePhraseAndThenAFolderOfDownloads(EncodeMojo encode) throws Exception {
    run(encode);
    write("downloads/app-1.0.jar", "hello world");
    VerifyMojo verify = verify();
    verify.dir = "downloads";
    verify.skipMissing = true;
    verify.expect = project.getProperties().getProperty("words.releasePhrase");
    run(verify);
    assertThat(log)
        .endsWith(
            Path.of("target", "final.words")
                + ": 1 file checked, 1 not there and skipped, no failures");
    verify.expect = verify.expect.replaceFirst("[a-z]+", "zzz");
    assertThatThrownBy(() -> run(verify))
        .hasMessageContaining("has a slip in word 1, otherwise it matches");
  }

  @Test
  @InjectMojo(goal = "verify")
  void nothingToCheckIsNoPass(VerifyMojo mojo) throws Exception {
    assertThatThrownBy(() -> run(mojo))
        .hasMessageContaining("run `mvn package words:encode` first");
    write(
        "target/final.words",
        "words-manifest: 1\nscheme: cid\nwordlist: bip39-english\nprofile: unixfs-v1-2025\n");
    assertThatThrownBy(() -> run(mojo)).hasMessageContaining("nothing to check");
  }

  @Test
  @InjectMojo(goal = "encode")
  void aParameterThatIsSetToNothingFails(EncodeMojo encode) throws Exception {
    run(encode);
    for (String parameter : List.of("expect", "manifest", "dir")) {
      project.getProperties().setProperty("words." + parameter, "${env.UNSET}");
      assertThatThrownBy(() -> run(verify()))
          .hasMessageStartingWith("`" + parameter + "` is configured but empty");
      project.getProperties().remove("words." + parameter);
    }
  }

  @Test
  @InjectMojo(goal = "decode")
  void decodePrintsTheCidAndRepairsOnlyWhenAsked(DecodeMojo mojo) throws Exception {
    mojo.phrase = WORDS.replace("net", "nut");
    assertThatThrownBy(() -> run(mojo)).hasMessage("word 7: `nut` should be `net`");
    mojo.repair = true;
    run(mojo);
    assertThat(log).containsExactly("Repaired word 7: `nut` should be `net`", CID);
  }

  @Test
  void theManualHasEveryParameter() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("words.checkout"), "docs/reference/plugin.md"));
    Matcher parameter =
        Pattern.compile(
                "<name>(\\w+)</name>\\s*<type>[^<]*</type>\\s*<required>\\w+</required>\\s*<editable>true")
            .matcher(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml")));
    assertThat(parameter.results().map(match -> match.group(1)))
        .hasSizeGreaterThan(30)
        .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
  }

  @Test
  @InjectMojo(goal = "encode")
  void neverWritesOverAnInput(EncodeMojo mojo) throws Exception {
    write("birds.txt", "wren\nrobin\n");
    mojo.scheme = "radix";
    mojo.wordlist = "birds.txt";
    for (String output : List.of("birds.txt", "pom.xml", "target/../target/final.jar")) {
      mojo.output = output;
      assertThatThrownBy(() -> run(mojo)).hasMessageContaining("is or holds the output");
    }
    assertThat(base.resolve("birds.txt")).hasContent("wren\nrobin\n");
  }

  @Test
  @InjectMojo(goal = "encode")
  @MojoParameter(name = "files", value = "site")
  @MojoParameter(name = "recursive", value = "true")
  void listsEachFileOfADirectory(EncodeMojo mojo) throws Exception {
    write("site/a/index.html", "a");
    write("site/b.html", "b");
    run(mojo);
    run(verifyFiles());
    write("site/a/index.html", "c");
    assertThatThrownBy(() -> run(verifyFiles()))
        .hasMessageContainingAll("1 of 2 entries", "CHANGED    site/a/index.html");
  }

  @Test
  void keepsEveryReleasedGoalAndParameter() throws Exception {
    List<String> now = new ArrayList<>();
    Xpp3Dom plugin =
        Xpp3DomBuilder.build(
            Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml")));
    for (Xpp3Dom mojo : plugin.getChild("mojos").getChildren()) {
      String goal = mojo.getChild("goal").getValue();
      now.add(
          goal
              + " phase="
              + (mojo.getChild("phase") == null ? "" : mojo.getChild("phase").getValue()));
      for (Xpp3Dom parameter : mojo.getChild("parameters").getChildren()) {
        String name = parameter.getChild("name").getValue();
        Xpp3Dom set =
            requireNonNullElse(mojo.getChild("configuration").getChild(name), new Xpp3Dom(name));
        now.add(
            String.join(
                " ",
                goal,
                name,
                parameter.getChild("type").getValue(),
                "property=" + requireNonNullElse(set.getValue(), ""),
                "default=" + requireNonNullElse(set.getAttribute("default-value"), "")));
      }
    }
    List<String> gone =
        new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/released/parameters.txt")));
    gone.removeAll(now);
    Breaks.ofCheckout().assertAreJust("parameter", gone);
  }

  private VerifyMojo verifyFiles() {
    VerifyMojo mojo = verify();
    mojo.manifest = "target/final-files.words";
    return mojo;
  }

  /** The harness injects one mojo into a test; verify's defaults are those of its fields. */
  private VerifyMojo verify() {
    VerifyMojo mojo = new VerifyMojo();
    mojo.session = session;
    return mojo;
  }
}
