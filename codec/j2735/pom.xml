<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.moveover</groupId>
    <artifactId>moveover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>moveover-j2735</artifactId>
  <name>MoveOver J2735 codec</name>
  <description>SAE J2735 messages as Java records, to and from UPER, JER, XER and the DER of 2009.</description>

  <properties>
    <asn1bean.version>1.14.0</asn1bean.version>
    <der.sources>${project.build.directory}/generated-sources/asn1bean</der.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.beanit</groupId>
      <artifactId>asn1bean</artifactId>
      <version>${asn1bean.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- Puts the generator first in the reactor. Users of the library do not get it. -->
    <dependency>
      <groupId>org.moveover</groupId>
      <artifactId>moveover-j2735-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- asn1bean writes every file whenever it runs, which would have every build compile everything again. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>uptodate-property</goal>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <name>der.upToDate</name>
              <else>false</else>
              <fileSet>
                <directory>${project.basedir}/src/main/asn1</directory>
                <outputDirectory>${der.sources}</outputDirectory>
                <mapper>
                  <type>merge</type>
                  <to>org/moveover/j2735/der/Tim.java</to>
                </mapper>
              </fileSet>
              <sources>
                <source>${der.sources}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>com.beanit.asn1bean.compiler.Compiler</mainClass>
              <commandlineArgs>-dv -p org.moveover.j2735 -o "${der.sources}" -f "${project.basedir}/src/main/asn1/incident-zone.asn"</commandlineArgs>
              <includeProjectDependencies>false</includeProjectDependencies>
              <includePluginDependencies>true</includePluginDependencies>
              <skip>${der.upToDate}</skip>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.beanit</groupId>
            <artifactId>asn1bean-compiler</artifactId>
            <version>${asn1bean.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.moveover</groupId>
              <artifactId>moveover-j2735-generator</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
