<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.cocomo</groupId>
    <artifactId>cocomo-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>cocomo-standalone</artifactId>
  <description>The four services in one process on embedded Kafka and storage, and the commands that run and keep a server.</description>

  <properties>
    <!-- Other modules wait for these tests, so they take both cores. -->
    <forkCount>${cocomo.forks}</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>estimation-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>calibration-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>maintenance-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>portfolio-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>cocomo-embedded</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>cocomo-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cocomo</groupId>
      <artifactId>cocomo-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>demo</targetPath>
        <includes>
          <include>history.csv</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <finalName>cocomo-${project.version}</finalName>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For ./cocomo dev. Bound to a phase, dev mode starts in this module alone and finds the others uninstalled. -->
    <profile>
      <id>dev</id>
      <dependencies>
        <!-- Without the template debugger for IDEs, which not every repository serves. -->
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-qute</artifactId>
          <exclusions>
            <exclusion>
              <groupId>io.quarkus.qute</groupId>
              <artifactId>qute-debug</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>io.quarkus</groupId>
            <artifactId>quarkus-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>dev</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>dev</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
