<?xml version="1.0" encoding="UTF-8"?>
<!-- A deployed release is fetched by its phrase, and pinned by a project that uses it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>published</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>lib</module>
    <module>tool</module>
  </modules>

  <properties>
    <altDeploymentRepository>folder::file:${session.executionRootDirectory}/deployed</altDeploymentRepository>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <formats>car</formats>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>tell</id>
            <configuration>
              <target>
                <loadfile property="phrase" srcFile="target/published-1.0-all.words.phrase"/>
                <echo file="user/.mvn/maven.config">-Dwords.expect=${phrase}</echo>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>alter</id>
            <configuration>
              <target>
                <echo file="${settings.localRepository}/org/example/published-lib/1.0/published-lib-1.0.jar" append="true">!</echo>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
