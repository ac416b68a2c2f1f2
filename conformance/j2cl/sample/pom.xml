<?xml version="1.0" encoding="UTF-8"?>
<!-- `npm install && mvn package` writes target/app.js, which Node or a page can run. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>sample</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>11</maven.compiler.source>
    <maven.compiler.target>11</maven.compiler.target>
    <!-- 0.23.6 needs the class library jre:v20250822-1, which does not resolve from Maven Central. -->
    <j2cl.plugin.version>0.23.1</j2cl.plugin.version>

    <closure.input>${project.build.directory}/strictfp</closure.input>
    <closure.entry>sample.entry</closure.entry>
    <closure.flags>--dependency_mode PRUNE --isolation_mode IIFE --language_out ECMASCRIPT5 --rewrite_polyfills=false</closure.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.jsinterop</groupId>
      <artifactId>jsinterop-annotations</artifactId>
      <version>2.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- J2CL. At this level it optimizes nothing, and leaves all its modules in j2cl/sources. -->
      <plugin>
        <groupId>org.kie.j2cl.tools</groupId>
        <artifactId>j2cl-maven-plugin</artifactId>
        <version>${j2cl.plugin.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <compilationLevel>BUNDLE</compilationLevel>
              <enableSourcemaps>true</enableSourcemaps>
              <webappDirectory>${project.build.directory}</webappDirectory>
              <initialScriptFilename>j2cl/bundle.js</initialScriptFilename>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- The added step: replace the numerics, then optimize with the Closure Compiler that J2CL's plugin uses. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.kie.j2cl.tools</groupId>
            <artifactId>j2cl-tasks</artifactId>
            <version>${j2cl.plugin.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>strictfp</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <condition property="strictfp" value="strictfp.cmd" else="strictfp">
                  <os family="windows"/>
                </condition>
                <exec executable="${basedir}/node_modules/.bin/${strictfp}" failonerror="true">
                  <arg value="j2cl"/>
                  <arg file="${project.build.directory}/j2cl/sources"/>
                  <arg value="--out"/>
                  <arg file="${project.build.directory}/strictfp"/>
                </exec>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>closure</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="com.google.javascript.jscomp.CommandLineRunner" classpathref="maven.plugin.classpath"
                      dir="${closure.input}" fork="true" failonerror="true">
                  <arg line="--js **.js --js !**.native.js"/>
                  <arg line="--entry_point goog:${closure.entry} --compilation_level ADVANCED ${closure.flags}"/>
                  <arg value="--js_output_file"/>
                  <arg file="${project.build.directory}/app.js"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
