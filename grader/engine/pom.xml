<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.syncgrade</groupId>
    <artifactId>syncgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>syncgrade-engine</artifactId>
  <description>Bytecode rewriting, the deterministic scheduler and the search.</description>

  <dependencies>
    <dependency>
      <groupId>org.syncgrade</groupId>
      <artifactId>syncgrade-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Byte Buddy without its own copy of ASM. The usual artifact is excluded wherever it comes in. -->
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy-dep</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <!-- Byte Buddy's class files name these annotations, and -Xlint wants to see them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.9.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
