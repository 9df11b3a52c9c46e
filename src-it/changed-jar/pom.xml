<?xml version="1.0" encoding="UTF-8"?>
<!-- A bare words:encode uses the earlier jar, and words:verify notices one changed byte. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>app</artifactId>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>tamper</id>
            <configuration>
              <target>
                <replaceregexp file="target/app-1.0.jar" match="hello" replace="jello" encoding="ISO-8859-1"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
