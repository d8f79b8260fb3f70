<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jted</groupId>
    <artifactId>jted-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jted-highlight</artifactId>
  <description>Lines in, styled spans out</description>

  <dependencies>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>3.6.3</version>
    </dependency>
  </dependencies>
</project>
