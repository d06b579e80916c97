<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.xsdbridge</groupId>
    <artifactId>xsdbridge-it-tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdbridge-jaxb-forms</artifactId>
  <description>Validation on demand, while unmarshalling and fail-fast, on the JAXB RI and on MOXy.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdbridge</groupId>
      <artifactId>xsdbridge-programmatic-config</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.persistence</groupId>
      <artifactId>org.eclipse.persistence.moxy</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>generate</goal></goals>
            <configuration>
              <schemaDirectory>src/main/resources/xsd</schemaDirectory>
              <generatePackage>example.orders</generatePackage>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <classpathDependencyExcludes>org.eclipse.persistence:org.eclipse.persistence.moxy</classpathDependencyExcludes>
              <reportNameSuffix>RI</reportNameSuffix>
              <systemPropertyVariables><expected.provider>org.glassfish.jaxb</expected.provider></systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>moxy</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <classpathDependencyExcludes>org.glassfish.jaxb:jaxb-runtime</classpathDependencyExcludes>
              <reportNameSuffix>MOXy</reportNameSuffix>
              <systemPropertyVariables><expected.provider>org.eclipse.persistence</expected.provider></systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
