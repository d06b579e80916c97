<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.xsdbridge</groupId>
    <artifactId>xsdbridge-it-tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdbridge-database</artifactId>
  <description>Schema, application and database rules in one validator, with Hibernate ORM.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdbridge</groupId>
      <artifactId>xsdbridge-programmatic-config</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.xsdbridge</groupId>
      <artifactId>xsdbridge-bookstore</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>7.4.17.Final</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>${h2.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs the tests a second time, on the server at postgresql.url. -->
    <profile>
      <id>postgresql</id>
      <properties>
        <postgresql.url>${env.POSTGRESQL_URL}</postgresql.url>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>postgresql</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <reportNameSuffix>postgresql</reportNameSuffix>
                  <systemPropertyVariables>
                    <database>postgresql</database>
                    <postgresql.url>${postgresql.url}</postgresql.url>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
