<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wordprint</groupId>
    <artifactId>words-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>words-runtime</artifactId>
  <name>Wordprint runtime</name>
  <description>Word codecs over generated tables; CIDs, UnixFS and manifests.</description>

  <properties>
    <!-- "processing" only objects that no processor claims the JSpecify annotations. -->
    <lint>all,-processing</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.wordprint</groupId>
      <artifactId>words-wordlists</artifactId>
    </dependency>
    <dependency>
      <!-- Puts the processor ahead of this module in the reactor. -->
      <groupId>dev.wordprint</groupId>
      <artifactId>words-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Awords.dir=${project.basedir}/../wordlists/src/main/resources/dev/wordprint/wordlists</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.wordprint</groupId>
                  <artifactId>words-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Fuzzes the method of ParsersFuzzTest that -Dfuzz.target names. -->
      <id>fuzz</id>
      <properties>
        <fuzz.target>decoder</fuzz.target>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <test>ParsersFuzzTest#${fuzz.target}</test>
              <environmentVariables><JAZZER_FUZZ>1</JAZZER_FUZZ></environmentVariables>
              <systemPropertyVariables>
                <jazzer.instrument>dev.wordprint.**</jazzer.instrument>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
