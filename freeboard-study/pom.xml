<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.freeboard</groupId>
    <artifactId>freeboard</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>freeboard-study</artifactId>
  <description>Reads studies, rivers and gauge records, and runs a study</description>

  <dependencies>
    <dependency>
      <groupId>org.freeboard</groupId>
      <artifactId>freeboard-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.freeboard</groupId>
      <artifactId>freeboard-river</artifactId>
    </dependency>
    <dependency>
      <groupId>org.freeboard</groupId>
      <artifactId>freeboard-flood</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- So that "freeboard init" can write a schema beside a starter file. -->
        <directory>../schemas</directory>
        <targetPath>org/freeboard/study</targetPath>
      </resource>
    </resources>
  </build>
</project>
