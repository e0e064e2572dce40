<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edgepair</groupId>
    <artifactId>edgepair</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>testing</artifactId>
  <description>The golden-image assertion, and the conformance suite for backends.</description>

  <properties>
    <module.name>dev.edgepair.testing</module.name>
    <api.sources>**/*.java</api.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>engine</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>backend-soft</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>shaders-reference</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
