<?xml version="1.0" encoding="UTF-8"?>
<!-- A module with a final name. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>shop</artifactId>

  <build>
    <finalName>store</finalName>
  </build>
</project>
