<?xml version="1.0" encoding="UTF-8"?>
<!-- A module with a filter and a scheme of its own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>core</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <configuration>
          <scheme>bytewords</scheme>
          <excludeClassifiers combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
