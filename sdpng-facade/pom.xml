<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sdpng</groupId>
    <artifactId>sdpng-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sdpng</artifactId>
  <description>One entry class for the common jobs, and all the libraries behind it.</description>

  <dependencies>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>sdpng-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>sdp-bridge</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>capability-negotiation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>xslt-pipeline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>call-trace</artifactId>
    </dependency>
  </dependencies>
</project>
