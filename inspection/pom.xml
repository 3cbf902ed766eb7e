<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gangway</groupId>
    <artifactId>gangway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gangway-inspection</artifactId>
  <description>Tells from their files whether addons and packages can run. It has no native code.</description>

  <properties>
    <module.name>dev.gangway.internal.inspection</module.name>
    <!-- The Maven plugin uses it, in whichever Java runs Maven. -->
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- Only the doctor reads JSON. An application, which only loads addons, does not get this. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
