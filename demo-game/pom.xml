<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edgepair</groupId>
    <artifactId>edgepair</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>demo-game</artifactId>
  <description>The command line and the game.</description>

  <properties>
    <module.name>dev.edgepair.demo</module.name>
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
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>shaders-reference</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-sdl</artifactId>
      <version>${lwjgl.version}</version>
    </dependency>
  </dependencies>
</project>
