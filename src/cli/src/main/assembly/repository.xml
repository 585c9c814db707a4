<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the archive's Maven repository. The deploy plugin would too, but it refuses to work offline. -->
<project name="repository" default="lay-out">
  <macrodef name="publish">
    <attribute name="artifact"/>
    <attribute name="from"/>
    <sequential>
      <copy file="${root}/@{from}/pom.xml"
            tofile="${repository}/dev/lockstep/@{artifact}/${release}/@{artifact}-${release}.pom"/>
      <copy todir="${repository}/dev/lockstep/@{artifact}/${release}">
        <fileset dir="${root}/@{from}" includes="target/@{artifact}-${release}*.jar"/>
        <flattenmapper/>
      </copy>
    </sequential>
  </macrodef>

  <target name="lay-out">
    <delete dir="${repository}"/>
    <publish artifact="lockstep-parent" from="."/>
    <publish artifact="lockstep" from="src/library"/>
    <publish artifact="lockstep-algorithms" from="src/algorithms"/>
    <publish artifact="lockstep-core" from="src/core"/>
    <publish artifact="lockstep-cpu-fallback" from="cpu-fallback"/>
    <publish artifact="lockstep-formats" from="src/formats"/>
    <publish artifact="lockstep-maven-plugin" from="src/maven-plugin"/>
    <publish artifact="lockstep-opencl" from="src/opencl"/>
    <publish artifact="lockstep-stepc" from="src/stepc"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${repository}"/>
    </checksum>
  </target>
</project>
