<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.firedamp</groupId>
    <artifactId>firedamp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>firedamp-benchmarks</artifactId>
  <description>Our paths beside their peers, in the same run; and the platform under faults and load.</description>

  <dependencies>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-db</artifactId>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-science</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
