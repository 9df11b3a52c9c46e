<?xml version="1.0" encoding="UTF-8"?>
<!-- On the command line, encode and verify cover each module, with its own configuration. -->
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
    <module>core</module>
    <module>shop</module>
    <module>empty</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>jar-no-fork</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.wordprint</groupId>
        <artifactId>words-maven-plugin</artifactId>
        <configuration>
          <excludeClassifiers>sources</excludeClassifiers>
          <fileSets>
            <fileSet><directory>dist</directory></fileSet>
          </fileSets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>damage</id>
            <configuration>
              <target>
                <echo file="core/target/core-1.0.jar" append="true">junk</echo>
                <delete file="shop/target/store.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>expect</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.wordprint</groupId>
            <artifactId>words-maven-plugin</artifactId>
            <configuration>
              <expect>${env.WORDS_UNSET_PHRASE}</expect>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
