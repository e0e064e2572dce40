<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edgepair</groupId>
    <artifactId>edgepair</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>shaders-reference</artifactId>
  <description>The OpenGL 3.3 reference backend.</description>

  <properties>
    <module.name>dev.edgepair.gl</module.name>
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
  </dependencies>
</project>
