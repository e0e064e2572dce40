@echo off
rem Runs edgepair. In a checkout it first builds the jar, if that is missing or older than the sources.
rem JAVA_HOME chooses the Java; JAVA_OPTS adds JVM flags, such as -Xmx4g, and wins over those chosen here.
setlocal
set "EDGEPAIR_HOME=%~dp0"

set "JAVA=%JAVA_HOME%\bin\java.exe"
call :version
if %MAJOR% geq 17 goto found
set "JAVA=java"
call :version
if %MAJOR% geq 17 goto found
>&2 echo edgepair: needs Java 17 or later; install a JDK, or set JAVA_HOME
exit /b 3

rem Sets MAJOR to the version of JAVA, or 0. -fullversion starts no JVM, and prints, say: java full version "17.0.2+8"
:version
set "MAJOR=0"
for /f "tokens=2,4" %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a"=="full" set "MAJOR=%%~b"
for /f "delims=.+-" %%m in ("%MAJOR%") do set "MAJOR=%%m"
exit /b 0

:found
set "JAR=%EDGEPAIR_HOME%edgepair.jar"
if not exist "%EDGEPAIR_HOME%pom.xml" goto run
set "JAR=%EDGEPAIR_HOME%demo-game\target\edgepair.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:EDGEPAIR_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml); foreach ($m in 'engine', 'backend-soft', 'shaders-reference', 'demo-game') { $sources += @(Get-Item ($m + '\pom.xml')) + @(Get-ChildItem -Recurse ($m + '\src\main')) }; exit @($sources | Where-Object { $_.LastWriteTime -gt $built }).Count" <nul
if not errorlevel 1 goto run

:build
where /q mvn || goto nomaven
>&2 echo edgepair: building "%JAR%"
pushd "%EDGEPAIR_HOME%"
call mvn -q -B -Pquick -pl demo-game -am package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if "%STATUS%"=="0" goto built
>&2 echo edgepair: the build failed; Maven's messages are above
exit /b 3

:nomaven
>&2 echo edgepair: building needs Maven on the PATH
exit /b 3

:built
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:JAR).LastWriteTime = Get-Date" <nul

:run
rem The jar chooses the compiler and the class-data archive itself. Two collectors would clash, so ours gives way.
set "COLLECTOR=-XX:+UseParallelGC"
if defined JAVA_OPTS set "COLLECTOR="
if defined JAVA_TOOL_OPTIONS set "COLLECTOR="
if defined JDK_JAVA_OPTIONS set "COLLECTOR="
if defined _JAVA_OPTIONS set "COLLECTOR="
"%JAVA%" %COLLECTOR% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
