<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <baseDirectory>descry-${project.version}</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/dist/runtime</directory>
      <outputDirectory>runtime</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/dist/root</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
    </fileSet>
    <!-- These keep their places, so that the manual's links and commands work. -->
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>assets/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/dist/root/bin/${dist.launcher}</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
