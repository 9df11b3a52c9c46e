<?xml version="1.0" encoding="UTF-8"?>
<!-- A module of the suite. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>core</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.example</groupId>
      <artifactId>local</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${project.basedir}/${local.jar}</systemPath>
    </dependency>
  </dependencies>
</project>
