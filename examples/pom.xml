<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edgepair</groupId>
    <artifactId>edgepair</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>examples</artifactId>
  <description>The programs that docs/library.md quotes.</description>

  <properties>
    <module.name>dev.edgepair.examples</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>backend-soft</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- For the example with its own loop. This brings LWJGL with SDL, OpenGL and their natives. -->
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>shaders-reference</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>engine</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>testing</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Built first, so that a test can plug the wireframe backend into its jar. -->
    <dependency>
      <groupId>dev.edgepair</groupId>
      <artifactId>demo-game</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
