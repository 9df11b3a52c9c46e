<?xml version="1.0" encoding="UTF-8"?>
<!-- A module that is not deployed, and has switched the goal off. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>tests</artifactId>

  <properties>
    <maven.deploy.skip>releases</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>never</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
