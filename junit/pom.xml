<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gangway</groupId>
    <artifactId>gangway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gangway-junit</artifactId>
  <description>Runtimes and suites of scripts in JUnit 5.</description>

  <properties>
    <module.name>dev.gangway.junit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gangway</groupId>
      <artifactId>gangway-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>${junit.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../cli/src/main/dist</directory>
        <targetPath>dev/gangway/internal/junit</targetPath>
        <includes>
          <include>gangway</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
