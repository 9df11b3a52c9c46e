<?xml version="1.0" encoding="UTF-8"?>
<!-- A bound aggregate in a reactor whose modules have little in common. -->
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
    <module>osgi</module>
    <module>tests</module>
    <module>stamped</module>
    <module>bom</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>aggregate</goal></goals>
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
        <artifactId>maven-deploy-plugin</artifactId>
        <executions>
          <execution>
            <id>default-deploy</id>
            <configuration>
              <deployAtEnd>true</deployAtEnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
