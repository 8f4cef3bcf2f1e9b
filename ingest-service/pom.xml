<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.firedamp</groupId>
    <artifactId>firedamp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>firedamp-ingest</artifactId>
  <description>Uploads become datasets: the original bytes, and columns in canonical units.</description>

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
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.firedamp</groupId>
      <artifactId>firedamp-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
