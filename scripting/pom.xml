<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jted</groupId>
    <artifactId>jted-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jted-scripting</artifactId>
  <description>Transforms and the console, on GraalJS</description>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>polyglot</artifactId>
      <version>25.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.js</groupId>
      <artifactId>js-language</artifactId>
      <version>25.0.3</version>
    </dependency>
  </dependencies>
</project>
