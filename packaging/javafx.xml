<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lays out JavaFX for the jar that runs everywhere. Maven fetches the pieces and runs this.

      javafx/, com/sun/         the older JavaFX, with the classes of all platforms
      natives/PLATFORM.zip      its native libraries, which NativeLibraries unpacks
      META-INF/versions/23/     the same for the newer JavaFX, which Java 23 and later see instead
-->
<project default="bundle">
  <macrodef name="natives">
    <attribute name="version"/>
    <attribute name="platform"/>
    <sequential>
      <zip destfile="${pieces}/@{version}/@{platform}.zip">
        <zipfileset src="${pieces}/javafx-graphics-@{version}-@{platform}.jar" includes="*.so *.dll *.dylib"/>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="release">
    <attribute name="version"/>
    <sequential>
      <natives version="@{version}" platform="win"/>
      <natives version="@{version}" platform="mac"/>
      <natives version="@{version}" platform="mac-aarch64"/>
      <natives version="@{version}" platform="linux"/>
      <natives version="@{version}" platform="linux-aarch64"/>
      <!-- A class that several platforms have is the same in each. -->
      <zip destfile="${pieces}/@{version}.zip" duplicate="preserve" compress="false">
        <zipgroupfileset dir="${pieces}" includes="javafx-*-@{version}-*.jar"/>
        <zipfileset dir="${pieces}/@{version}" prefix="natives"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="bundle">
    <release version="${javafx.older}"/>
    <release version="${javafx.newer}"/>
    <zip destfile="${pieces}/bundle.jar" compress="false">
      <zipfileset src="${pieces}/${javafx.older}.zip" includes="com/ javafx/ natives/"/>
      <zipfileset src="${pieces}/${javafx.newer}.zip" includes="com/ javafx/ natives/" prefix="META-INF/versions/23"/>
    </zip>
  </target>
</project>
