<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dmmshield</groupId>
    <artifactId>dmmshield-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.dmmshield.stack</artifactId>
  <name>DMM Shield Stack Tests</name>
  <description>Tests that need simulator, transport, calibration and engine together, in virtual time.</description>

  <dependencies>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.reference</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.transport</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.calibration</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
