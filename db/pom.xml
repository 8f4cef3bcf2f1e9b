<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.firedamp</groupId>
    <artifactId>firedamp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>firedamp-db</artifactId>
  <description>Migrations, one schema and role per service, and the private local cluster.</description>

  <dependencies>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
    </dependency>
    <!-- The driver's own annotations: without them the compiler warns on its classes. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
