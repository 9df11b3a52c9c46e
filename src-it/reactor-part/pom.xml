<?xml version="1.0" encoding="UTF-8"?>
<!-- A part of a reactor neither replaces the whole manifest nor passes for it. -->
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
    <module>core</module>
    <module>tools</module>
  </modules>

  <properties>
    <deployAtEnd>true</deployAtEnd>
  </properties>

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
    </plugins>
  </build>
</project>
