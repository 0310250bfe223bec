<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.descry</groupId>
    <artifactId>descry-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>descry-native-bridge</artifactId>
  <name>Descry native-bridge</name>

  <dependencies>
    <dependency>
      <groupId>org.descry</groupId>
      <artifactId>descry-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- JNA with a module declaration, which jlink needs. -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>
</project>
