<?xml version="1.0" encoding="UTF-8"?>
<!-- Holds a reactor to the dependencies that it had, on the command line and in every build. -->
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
    <module>app</module>
  </modules>

  <properties>
    <local.jar>first.txt</local.jar>
  </properties>

  <profiles>
    <profile>
      <id>held</id>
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
                  <manifest>dependencies.words</manifest>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
