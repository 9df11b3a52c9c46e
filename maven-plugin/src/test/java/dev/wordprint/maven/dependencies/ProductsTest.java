package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Deployable;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "jar, jar, '', '', jar, true",
    "jar, jar, '', '', pom, true",
    "jar, jar, '', '', zip, false",
    "jar, jar, '', natives, jar, false",
    "jar, jar, '', tests, jar, false",
    "jar, test-jar, '', tests, jar, true",
    "jar, jar, <classifier>linux</classifier>, linux, jar, true",
    "dependency, copy, <classifier>linux</classifier>, linux, jar, false",
    "assembly, single, <descriptorRefs><a>bin</a></descriptorRefs>, bin, zip, true",
    "assembly, single, <descriptors><a>dist.xml</a></descriptors>, dist, zip, true",
    "assembly, single, <descriptors><a>dist.xml</a><a>gone.xml</a></descriptors>, bin, zip, false"
  })
  void thePomTellsWhatAModuleMakes(
      String plugin,
      String goal,
      String settings,
      String classifier,
      String extension,
      boolean made)
      throws Exception {
    Files.writeString(folder.resolve("dist.xml"), "<assembly><id>dist</id></assembly>");
    String pom =
        "<project><build><plugins><plugin><artifactId>maven-%s-plugin</artifactId><executions><execution><goals><goal>%s</goal></goals><configuration>%s</configuration></execution></executions></plugin></plugins></build></project>"
            .formatted(plugin, goal, settings);
    MavenProject module = new MavenProject(new MavenXpp3Reader().read(new StringReader(pom)));
    module.setFile(folder.resolve("pom.xml").toFile());
    module.setArtifact(
        new DefaultArtifact("g", "a", "1", null, "jar", "", new DefaultArtifactHandler("jar")));
    assertThat(
            Products.includes(module, new Deployable("g", "a", "1", extension, classifier, folder)))
        .isEqualTo(made);
  }
}
