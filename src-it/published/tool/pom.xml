<?xml version="1.0" encoding="UTF-8"?>
<!-- A module of the release. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>published</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>published-tool</artifactId>
</project>
