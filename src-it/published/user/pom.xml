<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins a dependency to the phrase of its publisher, which is in words.expect. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
    <relativePath>../../parent</relativePath>
  </parent>
  <artifactId>user</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals><goal>verify</goal></goals>
            <configuration>
              <artifact>org.example:published:1.0</artifact>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>org.example</groupId>
      <artifactId>published-lib</artifactId>
      <version>1.0</version>
    </dependency>
  </dependencies>

  <repositories>
    <repository><id>deployed</id><url>file:../deployed</url></repository>
  </repositories>

  <profiles>
    <profile>
      <id>other-version</id>
      <dependencies>
        <dependency>
          <groupId>org.example</groupId>
          <artifactId>published-tool</artifactId>
          <version>2.0</version>
          <scope>system</scope>
          <systemPath>${project.basedir}/pom.xml</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
