<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sdpng</groupId>
    <artifactId>sdpng-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>call-trace</artifactId>
  <description>Finds the calls in captures and logs, and says what went wrong.</description>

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
  </dependencies>
</project>
