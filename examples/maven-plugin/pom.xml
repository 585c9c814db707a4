<?xml version="1.0" encoding="UTF-8"?>
<!-- A project with steps of its own, in src/main/kernels. To run it: mvn compile exec:java -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>peaks</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lockstep.version>0.1.0</lockstep.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep</artifactId>
      <version>${lockstep.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.lockstep</groupId>
        <artifactId>lockstep-maven-plugin</artifactId>
        <version>${lockstep.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>translate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>example.Peaks</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Takes Lockstep from the unpacked archive that LOCKSTEP_HOME names. After `mvn install` in a clone, leave it unset. -->
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>env.LOCKSTEP_HOME</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>lockstep</id>
          <url>file:///${env.LOCKSTEP_HOME}/maven</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>lockstep</id>
          <url>file:///${env.LOCKSTEP_HOME}/maven</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</project>
