<?xml version="1.0" encoding="UTF-8"?>
<!-- There is no main artifact, and target/classes is not taken for one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>app</artifactId>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><classifier>linux</classifier></configuration>
      </plugin>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>encode</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
