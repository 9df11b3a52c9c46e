<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotation finds src/main/wordlists by itself, and the extension follows edits to the word list. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>annotated</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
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
