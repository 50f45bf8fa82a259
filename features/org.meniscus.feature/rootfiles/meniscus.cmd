@echo off
rem Starts Meniscus: a command, or with none the workbench. It needs Java 17 or newer.
rem   MENISCUS_JAVA_HOME  the Java to use, before the one in JAVA_HOME and the one on PATH
rem   MENISCUS_OPTS       more JVM options
rem   MENISCUS_CACHE      where Equinox may write
rem   MENISCUS_DROPINS    the user's folder of plug-ins
setlocal DisableDelayedExpansion
set "meniscus_java=java.exe"
if defined JAVA_HOME set "meniscus_java=%JAVA_HOME%\bin\java.exe"
if defined MENISCUS_JAVA_HOME set "meniscus_java=%MENISCUS_JAVA_HOME%\bin\java.exe"
"%meniscus_java%" --add-modules=jdk.incubator.vector --version >nul 2>&1
if errorlevel 1 (
  echo meniscus: Java 17 or newer is needed; set MENISCUS_JAVA_HOME to its folder 1>&2
  exit /b 1
)
for %%j in ("%~dp0plugins\org.meniscus.launch_*.jar") do set "meniscus_jar=%%~fj"

rem The JVM refuses two collectors.
set "meniscus_collector=-XX:+UseParallelGC"
set MENISCUS_OPTS 2>nul | findstr /r "+Use[A-Za-z0-9]*GC" >nul && set "meniscus_collector="

"%meniscus_java%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -XX:MaxRAMPercentage=75 %meniscus_collector% %MENISCUS_OPTS% -jar "%meniscus_jar%" %*
exit /b %errorlevel%
