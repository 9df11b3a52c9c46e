<?xml version="1.0" encoding="UTF-8"?>
<!-- Both routes to a table class, in the modules of a reactor, under strict settings. -->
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
    <module>annotated</module>
    <module>option</module>
    <module>generated</module>
  </modules>

  <properties>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
  </properties>

  <profiles>
    <profile>
      <id>forgetful</id>
      <modules><module>no-runtime</module></modules>
    </profile>
  </profiles>
</project>
