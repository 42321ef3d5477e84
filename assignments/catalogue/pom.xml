<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.syncgrade</groupId>
    <artifactId>syncgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>syncgrade-catalogue</artifactId>
  <description>The handout, starter and checks of each assignment.</description>

  <properties>
    <!-- These tests run the engine alone and for long, which does repay the optimising compiler. -->
    <argLine>-XX:+UseSerialGC --add-exports=java.base/jdk.internal.vm=ALL-UNNAMED --add-opens=java.base/java.lang=ALL-UNNAMED</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.syncgrade</groupId>
      <artifactId>syncgrade-checks</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
