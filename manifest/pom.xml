<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wordprint</groupId>
    <artifactId>words-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>words-manifest</artifactId>
  <name>Wordprint manifests</name>
  <description>Makes, reads, compares, verifies and fetches releases by their word manifests.</description>

  <properties>
    <exported.package>dev.wordprint.manifest</exported.package>
    <!-- The tests of fetching mostly wait for time-outs and retries. -->
    <words.testThreads>4</words.testThreads>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.wordprint</groupId>
      <artifactId>words-runtime</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation><property><name>skipTests</name><value>!true</value></property></activation>
      <dependencies>
        <dependency>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.google.jimfs</groupId>
          <artifactId>jimfs</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer-junit</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <!-- What the tests of the command, the goals and the page share. -->
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals><goal>test-jar</goal></goals>
                <configuration>
                  <includes>
                    <include>dev/wordprint/testing/**</include>
                    <include>dev/wordprint/trials/**</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>docs</id>
      <build>
        <plugins>
          <plugin><artifactId>maven-source-plugin</artifactId></plugin>
          <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Mutates the recogniser, the locator and the judge; the report is in target/pit-reports. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <class>dev.wordprint.manifest.text.ListNames</class>
                <class>dev.wordprint.manifest.place.*</class>
                <class>dev.wordprint.manifest.check.*</class>
              </targetClasses>
              <targetTests><class>dev.wordprint.manifest.*Test</class></targetTests>
              <excludedTestClasses>
                <class>*FuzzTest</class>
                <class>*FetcherTest</class>
                <class>*HttpTest</class>
              </excludedTestClasses>
              <jvmArgs><arg>-Dwords.trials=300</arg></jvmArgs>
              <outputFormats><format>HTML</format><format>XML</format></outputFormats>
              <threads>2</threads>
            </configuration>
            <executions>
              <execution><goals><goal>mutationCoverage</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
