<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>whiteboard</artifactId>
  <version>1</version>
  <description>Generates classes from whiteboard.xsd, and uses them. Run "mvn install" in sdpng first.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <sdpng.version>0.1.0</sdpng.version>
    <schemas>${project.build.directory}/org/sdpng/xml/schemas</schemas>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>sdpng-model</artifactId>
      <version>${sdpng.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>capability-negotiation</artifactId>
      <version>${sdpng.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- XJC needs the base schema beside ours, so it is unpacked and ours is copied there. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>sdpng-model</includeArtifactIds>
              <includes>**/*.xsd</includes>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <resources>
                <resource>
                  <directory>.</directory>
                  <includes>
                    <include>whiteboard.xsd</include>
                  </includes>
                </resource>
              </resources>
              <outputDirectory>${schemas}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <version>4.0.16</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <schemaDirectory>${schemas}</schemaDirectory>
          <schemaIncludes>whiteboard.xsd</schemaIncludes>
          <!-- The base schema's classes are not generated again: they are those in sdpng's jar. -->
          <episodes>
            <episode>
              <groupId>org.sdpng</groupId>
              <artifactId>sdpng-model</artifactId>
            </episode>
          </episodes>
          <episode>false</episode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <!-- XJC also writes a partial copy of the base package's factory, which must not hide the real one. -->
          <excludes>
            <exclude>org/sdpng/**</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
