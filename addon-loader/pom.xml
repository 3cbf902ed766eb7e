<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gangway</groupId>
    <artifactId>gangway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gangway-addon-loader</artifactId>
  <description>Inspects a .node file, opens it and runs its registration.</description>

  <properties>
    <module.name>dev.gangway.internal.addon</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gangway</groupId>
      <artifactId>gangway-napi-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gangway</groupId>
      <artifactId>gangway-inspection</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
