<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jted</groupId>
    <artifactId>jted-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jted-highlight</artifactId>
  <description>Lines in, styled spans out</description>

  <dependencies>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>3.6.3</version>
    </dependency>
    <dependency>
      <groupId>org.jruby.joni</groupId>
      <artifactId>joni</artifactId>
      <version>2.2.10</version>
    </dependency>
    <dependency>
      <groupId>com.grack</groupId>
      <artifactId>nanojson</artifactId>
      <version>1.10</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Copies the grammars that grammars.txt lists, and no others, into this module's jar. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <!-- Catalog names the version too. -->
          <dependency>
            <groupId>org.webjars.npm</groupId>
            <artifactId>shikijs__langs</artifactId>
            <version>3.21.0</version>
            <exclusions>
              <exclusion>
                <groupId>*</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="shipped" srcFile="src/main/resources/dev/jted/highlight/textmate/grammars.txt">
                  <filterchain>
                    <linecontains>
                      <contains value=" github.com/"/>
                    </linecontains>
                    <replaceregex pattern="^(\S+).*" replace="**/dist/\1.mjs,"/>
                    <striplinebreaks/>
                  </filterchain>
                </loadfile>
                <delete dir="${project.build.outputDirectory}/META-INF/resources"/>
                <unzip dest="${project.build.outputDirectory}">
                  <restrict>
                    <path refid="maven.plugin.classpath"/>
                    <name name="*shikijs__langs*"/>
                  </restrict>
                  <patternset includes="${shipped}"/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
