<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.firedamp</groupId>
    <artifactId>firedamp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>firedamp-flux</artifactId>
  <description>Estimation jobs, asynchronous, on any number of workers.</description>

  <dependencies>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-science</artifactId>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- Filtered, for the version that results record. -->
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
