<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gangway</groupId>
    <artifactId>gangway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gangway-napi-bridge</artifactId>
  <description>Node-API on GraalJS values: envs, handles, references and finalizers.</description>

  <properties>
    <module.name>dev.gangway.internal.bridge</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gangway</groupId>
      <artifactId>gangway-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${native.output}/generated/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
