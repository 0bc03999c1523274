<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.cocomo</groupId>
    <artifactId>cocomo-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cocomo-model</artifactId>
  <description>COCOMO II as pure, immutable Java: no framework, clock or I/O.</description>

  <properties>
    <released.jar>${project.basedir}/released/cocomo-model-0.1.0.jar</released.jar>
    <!-- Other modules wait for these tests, so they take both cores. -->
    <forkCount>${cocomo.forks}</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Fails on a source or binary break against the last release. See released/README.md. -->
    <profile>
      <id>compatibility</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${released.jar}</path>
                </file>
              </oldVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <!-- Without these, a missing jar would pass. -->
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Mutation testing: mvn -Dquick -Pmutation -pl libs/model test-compile. The report is in target/pit-reports. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>dev.cocomo.model.equation.*</param>
                <param>dev.cocomo.model.estimate.*</param>
                <param>dev.cocomo.model.sizing.*</param>
                <param>dev.cocomo.model.maintenance.*</param>
                <param>dev.cocomo.model.calibration.*</param>
              </targetClasses>
              <!-- Only these packages' own tests: simulations and the like would run again for every survivor. -->
              <targetTests>
                <param>dev.cocomo.model.estimate.*</param>
                <param>dev.cocomo.model.sizing.*</param>
                <param>dev.cocomo.model.maintenance.*</param>
                <param>dev.cocomo.model.calibration.*</param>
              </targetTests>
              <jvmArgs>
                <!-- Each class gets a short-lived JVM, which the optimising compiler only slows down. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
              </jvmArgs>
              <threads>1</threads>
              <outputFormats>
                <format>HTML</format>
                <format>XML</format>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
