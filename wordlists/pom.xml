<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wordprint</groupId>
    <artifactId>words-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>words-wordlists</artifactId>
  <name>Wordprint word lists</name>
  <description>The bundled word lists, the list reader and its checks, the lookup table and @Wordlist.</description>

  <properties>
    <exported.package>dev.wordprint.wordlists</exported.package>
    <!-- Users embed this jar. Stack traces need no names of local variables. -->
    <maven.compiler.debuglevel>lines,source</maven.compiler.debuglevel>
  </properties>

  <profiles>
    <profile>
      <id>docs</id>
      <build>
        <plugins>
          <plugin><artifactId>maven-source-plugin</artifactId></plugin>
          <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
