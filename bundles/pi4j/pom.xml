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

  <artifactId>org.dmmshield.pi4j</artifactId>
  <name>DMM Shield Pi4J Pins</name>
  <description>The shield's pins on Linux's GPIO character device.</description>

  <properties>
    <!-- The last release that runs on Java 17. -->
    <pi4j.version>2.8.0</pi4j.version>
    <jna.version>5.18.1</jna.version>
  </properties>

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
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>${pi4j.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>${jna.version}</version>
      <scope>provided</scope>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!--
            Embedded, because Pi4J's core bundle needs slf4j 2, which Kura lacks, and Kura has no JNA.
            Left out are Pi4J's table of boards, and JNA's native libraries for other systems.
          -->
          <bnd><![CDATA[
            -includeresource.pi4j: \
              @pi4j-core-${pi4j.version}.jar!/!(com/pi4j/boardinfo/*|META-INF/*|module-info.class|*.txt|*.md), \
              META-INF/licenses/pi4j/=@pi4j-core-${pi4j.version}.jar!/(LICENSE|NOTICE).txt
            -includeresource.jna: \
              @jna-${jna.version}.jar!/com/sun/jna/(*.class|linux-(arm|aarch64|x86-64|riscv64)/*), \
              META-INF/licenses/jna/=@jna-${jna.version}.jar!/META-INF/(LICENSE|AL2.0);flatten:=true
            # The copied helpers come as a whole package; those that need the framework are not used here.
            Import-Package: !org.jspecify.*, !org.osgi.framework, !com.pi4j.*, org.slf4j;version="[1.7,3)", *
          ]]></bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <systemPropertyVariables>
                <bundle>${project.build.directory}/${project.build.finalName}.jar</bundle>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
