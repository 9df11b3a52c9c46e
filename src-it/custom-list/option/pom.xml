<?xml version="1.0" encoding="UTF-8"?>
<!-- -Awords.dir also reaches the tests, where nothing is annotated. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>option</artifactId>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs><arg>-Awords.dir=${project.basedir}/lists</arg></compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.wordprint</groupId>
              <artifactId>words-processor</artifactId>
              <version>${words.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>dev.wordprint</groupId>
      <artifactId>words-runtime</artifactId>
      <version>${words.version}</version>
    </dependency>
  </dependencies>
</project>
