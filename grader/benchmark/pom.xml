<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.syncgrade</groupId>
    <artifactId>syncgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>syncgrade-benchmark</artifactId>
  <description>Times syncgrade beside Lincheck. Maven only compiles and lints it; ./run runs it.</description>

  <dependencies>
    <dependency>
      <groupId>org.syncgrade</groupId>
      <artifactId>syncgrade-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
