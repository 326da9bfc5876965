<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sdpng</groupId>
    <artifactId>sdpng-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sdpng-model</artifactId>
  <description>The SDPng model, its XML form and its validation.</description>

  <properties>
    <!-- XJC declares no constructors. -->
    <lint.exempt>,-missing-explicit-ctor</lint.exempt>
  </properties>

  <dependencies>
    <dependency>
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xmlunit</groupId>
      <artifactId>xmlunit-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../schemas</directory>
        <targetPath>org/sdpng/xml/schemas</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <version>4.0.16</version>
        <configuration>
          <schemaDirectory>../schemas</schemaDirectory>
          <bindingDirectory>src/main/xjb</bindingDirectory>
          <noFileHeader>true</noFileHeader>
          <locale>en</locale>
          <extension>true</extension>
          <encoding>UTF-8</encoding>
        </configuration>
        <!-- Two runs, so that the base classes do not name the packages' and start quickly without them. -->
        <executions>
          <execution>
            <id>base</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <schemaIncludes>sdpng-base.xsd</schemaIncludes>
              <bindingIncludes>base.xjb</bindingIncludes>
              <generateDirectory>${project.build.directory}/generated-sources/base</generateDirectory>
            </configuration>
          </execution>
          <execution>
            <id>packages</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <schemaIncludes>sdpng-all.xsd</schemaIncludes>
              <bindingIncludes>packages.xjb</bindingIncludes>
              <generateDirectory>${project.build.directory}/generated-sources/packages</generateDirectory>
              <episode>false</episode>
              <args>
                <arg>-b</arg>
                <arg>${project.build.directory}/generated-sources/base/META-INF/sun-jaxb.episode</arg>
              </args>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The second run of XJC writes a partial copy of the base package's factory. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>partial-factory</id>
            <phase>process-sources</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}/generated-sources/packages/org/sdpng/jaxb</directory>
                  <includes>
                    <include>*.java</include>
                  </includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
