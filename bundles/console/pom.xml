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

  <artifactId>org.dmmshield.console</artifactId>
  <name>DMM Shield Console</name>
  <description>Digilent's terminal commands and SCPI: on streams, over TCP and in Gogo.</description>

  <dependencies>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>provided</scope>
    </dependency>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
