@echo off
rem Runs syncgrade. In a checkout, it first builds the jar if that is missing or stale.
setlocal
set "SYNCGRADE_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%SYNCGRADE_HOME%syncgrade.jar"
if not exist "%SYNCGRADE_HOME%grader\app\pom.xml" goto run

set "JAR=%SYNCGRADE_HOME%grader\app\target\syncgrade.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SYNCGRADE_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $all = @(Get-Item pom.xml, rubric.yml) + @(Get-ChildItem grader, assignments, reference -Recurse -File); if ($all | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName.Substring($env:SYNCGRADE_HOME.Length) -notmatch '\\(target|test|sample-class|benchmark)\\' }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo syncgrade: building "%JAR%" 1>&2
pushd "%SYNCGRADE_HOME%"
call mvn -B -q -DskipTests package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" (
  echo syncgrade: the build failed. It needs Maven and a JDK, 17 or later. 1>&2
  exit /b 3
)
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:JAR).LastWriteTime = Get-Date"

:run
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms16m -jar "%JAR%" %*
if errorlevel 9009 (
  echo syncgrade: Java was not found. Install a JDK, 17 or later, or point JAVA_HOME at one. 1>&2
  exit /b 3
)
exit /b %ERRORLEVEL%
