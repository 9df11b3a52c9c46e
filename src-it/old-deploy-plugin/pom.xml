<?xml version="1.0" encoding="UTF-8"?>
<!-- Version 2.7 of the deploy plugin ignores deployAtEnd. The root is not deployed. -->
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
        <artifactId>maven-deploy-plugin</artifactId>
        <version>2.7</version>
        <executions>
          <execution>
            <id>default-deploy</id>
            <inherited>false</inherited>
            <configuration><skip>true</skip></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>extension</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.wordprint</groupId>
            <artifactId>words-maven-plugin</artifactId>
            <extensions>true</extensions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>bound</id>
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
    </profile>
  </profiles>
</project>
