<?xml version="1.0" encoding="UTF-8"?>
<!-- A module whose jar is rewritten, differently each time, after the goal has run. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>suite</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>stamped</artifactId>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>stamp</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <tstamp><format property="now" pattern="HHmmssSSS"/></tstamp>
                <echo file="${project.build.directory}/stamp-${now}.txt">${now}</echo>
                <zip destfile="${project.build.directory}/stamped-1.0.jar" update="true" basedir="${project.build.directory}" includes="stamp-*.txt"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-gpg-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
