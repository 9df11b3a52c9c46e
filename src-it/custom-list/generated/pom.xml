<?xml version="1.0" encoding="UTF-8"?>
<!-- The generated class passes a strict Javadoc run. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>generated</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>generate</goal></goals>
            <configuration>
              <packageName>app</packageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <executions>
          <execution>
            <goals><goal>jar</goal></goals>
            <configuration>
              <detectJavaApiLink>false</detectJavaApiLink>
              <failOnWarnings>true</failOnWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>dev.wordprint</groupId>
      <artifactId>words-runtime</artifactId>
      <version>${words.version}</version>
    </dependency>
  </dependencies>
</project>
