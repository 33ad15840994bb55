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

  <artifactId>org.dmmshield.kura</artifactId>
  <name>DMM Shield Kura Forms</name>
  <description>The forms that add a shield in Kura's console.</description>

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
      <artifactId>org.osgi.service.component</artifactId>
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
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>${kura.api.groupId}</groupId>
      <artifactId>${kura.api.artifactId}</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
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

  <profiles>
    <profile>
      <id>eclipse-api</id>
      <dependencies>
        <!-- Assets demand its Tad, which the API bundle lacks. -->
        <dependency>
          <groupId>org.eclipse.kura</groupId>
          <artifactId>org.eclipse.kura.core.configuration</artifactId>
          <scope>provided</scope>
        </dependency>
        <!-- Kura's exceptions log through it. -->
        <dependency>
          <groupId>org.apache.logging.log4j</groupId>
          <artifactId>log4j-api</artifactId>
          <version>2.23.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
