<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.freeboard</groupId>
    <artifactId>freeboard</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>freeboard-river</artifactId>
  <description>River models: QUAL2E's steady equations and QUAL2Kw's daily cycle</description>

  <dependencies>
    <dependency>
      <groupId>org.freeboard</groupId>
      <artifactId>freeboard-core</artifactId>
    </dependency>
  </dependencies>
</project>
