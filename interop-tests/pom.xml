<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sdpng</groupId>
    <artifactId>sdpng-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interop-tests</artifactId>
  <description>Calls with real clients in a network namespace. Never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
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
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sdpng</groupId>
      <artifactId>sdpng-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- So that the example is compiled, linted and tested. -->
    <sourceDirectory>../examples/srtp-fallback</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Only the tests lose the network: Maven still needs it for its downloads. -->
          <jvm>${project.basedir}/isolated/bin/java</jvm>
          <environmentVariables>
            <TEST_JAVA>${java.home}/bin/java</TEST_JAVA>
          </environmentVariables>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
