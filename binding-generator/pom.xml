<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gangway</groupId>
    <artifactId>gangway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gangway-binding-generator</artifactId>
  <description>Writes the glue and the TypeScript types of the bindings. Only the build uses it.</description>

  <properties>
    <module.name>dev.gangway.internal.generator</module.name>
    <maven.compiler.proc>none</maven.compiler.proc>
  </properties>

</project>
