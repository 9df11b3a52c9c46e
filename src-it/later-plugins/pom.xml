<?xml version="1.0" encoding="UTF-8"?>
<!-- A bound encode that comes after the signing plugin, and before others that change files. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>suite</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>signed</module>
    <module>changed</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>jar-no-fork</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-gpg-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>sign</goal></goals>
            <configuration>
              <signer>bc</signer>
              <keyFilePath>${session.executionRootDirectory}/signing.key</keyFilePath>
            </configuration>
          </execution>
        </executions>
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
