<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the variants of each template, one for each width of number. @Name@ marks what differs. -->
<project name="templates" default="all">
  <target name="all">
    <mkdir dir="${generated}"/>
  </target>
</project>
