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

  <!-- This is the package's name in Kura. -->
  <artifactId>dmmshield</artifactId>
  <packaging>pom</packaging>
  <name>DMM Shield for Kura</name>
  <description>The deployment package for Kura 5, and the Debian package for Kura 6.</description>

  <properties>
    <staging>${project.build.directory}/staging</staging>
    <package>${project.build.directory}/dmmshield.dp</package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.pi4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.transport</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.calibration</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.console</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.wire</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.kura</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.panel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.panel.kura5</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dmmshield</groupId>
      <artifactId>org.dmmshield.panel.kura6</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="bundle">
                  <attribute name="name"/>
                  <sequential>
                    <copy file="${org.dmmshield:org.dmmshield.@{name}:jar}"
                          tofile="${staging}/bundles/org.dmmshield.@{name}.jar"/>
                    <manifest file="${staging}/MANIFEST.MF" mode="update">
                      <section name="org.dmmshield.@{name}.jar">
                        <attribute name="Bundle-SymbolicName" value="org.dmmshield.@{name}"/>
                        <attribute name="Bundle-Version" value="${bundle.version}"/>
                      </section>
                    </manifest>
                  </sequential>
                </macrodef>

                <delete dir="${staging}"/>
                <delete file="${package}"/>
                <bundle name="api"/>
                <bundle name="simulator"/>
                <bundle name="pi4j"/>
                <bundle name="transport"/>
                <bundle name="calibration"/>
                <bundle name="engine"/>
                <bundle name="console"/>
                <bundle name="wire"/>
                <bundle name="kura"/>
                <bundle name="panel"/>
                <bundle name="panel.kura5"/>

                <!-- Kura rejects a package unless the manifest comes first, then the bundles, then the rest. -->
                <jar destfile="${package}" manifest="${staging}/MANIFEST.MF" filesonly="true">
                  <manifest>
                    <attribute name="DeploymentPackage-SymbolicName" value="${project.artifactId}"/>
                    <attribute name="DeploymentPackage-Version" value="${bundle.version}"/>
                  </manifest>
                  <fileset dir="${staging}/bundles"/>
                  <zipfileset src="${staging}/bundles/org.dmmshield.pi4j.jar" prefix="notices/pi4j"
                              includes="META-INF/NOTICE*,META-INF/LICENSE*,META-INF/licenses/**"/>
                  <zipfileset src="${staging}/bundles/org.dmmshield.panel.jar" prefix="notices/panel"
                              includes="META-INF/NOTICE*,META-INF/licenses/**"/>
                </jar>
                <attachartifact file="${package}" type="dp"/>
                <fail message="The package must stay under 2 MB.">
                  <condition>
                    <length file="${package}" when="ge" length="2000000"/>
                  </condition>
                </fail>

                <!-- Each Kura can start only its own web adapter. -->
                <copy todir="${staging}/kura6">
                  <fileset dir="${staging}/bundles" excludes="org.dmmshield.panel.kura5.jar"/>
                </copy>
                <copy file="${org.dmmshield:org.dmmshield.panel.kura6:jar}"
                      tofile="${staging}/kura6/org.dmmshield.panel.kura6.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- After the step above, whose staged bundles it packs. -->
      <plugin>
        <groupId>org.vafer</groupId>
        <artifactId>jdeb</artifactId>
        <version>1.14</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>jdeb</goal>
            </goals>
            <configuration>
              <skipPOMs>false</skipPOMs>
              <deb>${project.build.directory}/dmmshield.deb</deb>
              <controlDir>${project.basedir}/src/deb</controlDir>
              <dataSet>
                <data>
                  <type>directory</type>
                  <src>${staging}/kura6</src>
                  <mapper>
                    <type>perm</type>
                    <!-- Start level 6, started. -->
                    <prefix>/opt/eclipse/kura/plugins/6s</prefix>
                    <filemode>644</filemode>
                  </mapper>
                </data>
              </dataSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
