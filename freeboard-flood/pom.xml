<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.freeboard</groupId>
    <artifactId>freeboard</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>freeboard-flood</artifactId>
  <description>Flood frequency, design-life risk and low flow</description>

  <dependencies>
    <dependency>
      <groupId>org.freeboard</groupId>
      <artifactId>freeboard-core</artifactId>
    </dependency>
  </dependencies>
</project>
