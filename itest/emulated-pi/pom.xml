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

  <artifactId>org.dmmshield.emulated</artifactId>
  <name>DMM Shield Emulated Pi</name>
  <description>Runs dmmshield.jar on real Linux kernels in QEMU, with the simulated shield on the pins.</description>

  <properties>
    <!-- Whether it is a failure that no case ran. -->
    <emulated.pi.required>false</emulated.pi.required>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.standalone</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.reference</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>agent</finalName>
    <plugins>
      <!-- No class here is named *IT, so a guest boots only when the script "run" asks for its cases. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <failIfNoTests>${emulated.pi.required}</failIfNoTests>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
