<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the variants of each template, one for each width of number. @Name@ marks what differs. -->
<project name="templates" default="all">
  <dirname property="templates" file="${ant.file.templates}"/>

  <macrodef name="lanes">
    <attribute name="type"/>
    <attribute name="cast" default="(@{type}) "/>
    <attribute name="name"/>
    <attribute name="boxed"/>
    <attribute name="bytes"/>
    <sequential>
      <copy todir="${generated}/org/bitwave/align/lanes">
        <fileset dir="${templates}/lanes"/>
        <regexpmapper from="^(.*)(LaneKernel.java).in$" to="\1@{name}\2"/>
        <filterset>
          <filter token="type" value="@{type}"/>
          <filter token="cast" value="@{cast}"/>
          <filter token="Type" value="@{name}"/>
          <filter token="Boxed" value="@{boxed}"/>
          <filter token="bytes" value="@{bytes}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="circuit">
    <attribute name="planes"/>
    <sequential>
      <copy file="${templates}/bpbc/CircuitKernel.java.in"
            tofile="${generated}/org/bitwave/align/bpbc/CircuitKernel@{planes}.java">
        <filterset>
          <filter token="planes" value="@{planes}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="search">
    <attribute name="kind"/>
    <sequential>
      <copy file="${templates}/search/SearchKernel.java.in"
            tofile="${generated}/org/bitwave/search/core/Search@{kind}Kernel.java">
        <filterset>
          <filter token="Kind" value="@{kind}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="tiles">
    <attribute name="type"/>
    <attribute name="name"/>
    <attribute name="zero"/>
    <sequential>
      <copy file="${templates}/summed/TileKernel.java.in"
            tofile="${generated}/org/bitwave/bulk/summed/@{name}TileKernel.java">
        <filterset>
          <filter token="type" value="@{type}"/>
          <filter token="Type" value="@{name}"/>
          <filter token="zero" value="@{zero}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="${generated}"/>
    <lanes type="byte" name="Byte" boxed="Byte" bytes="1"/>
    <lanes type="short" name="Short" boxed="Short" bytes="2"/>
    <lanes type="int" cast="" name="Int" boxed="Integer" bytes="4"/>
    <circuit planes="6"/>
    <circuit planes="9"/>
    <circuit planes="12"/>
    <circuit planes="16"/>
    <circuit planes="30"/>
    <search kind="Item"/>
    <search kind="Group"/>
    <tiles type="long" name="Long" zero="0L"/>
    <tiles type="double" name="Double" zero="-0.0"/>
  </target>
</project>
