@echo off
rem Runs syncgrade. In a checkout, it first builds the jar if that is missing or stale.
setlocal
set "SYNCGRADE_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined JAVA_HOME if not exist "%JAVA%.exe" goto nojava
set "JAR=%SYNCGRADE_HOME%syncgrade.jar"
if not exist "%SYNCGRADE_HOME%grader\app\pom.xml" goto run

set "JAR=%SYNCGRADE_HOME%grader\app\target\syncgrade.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SYNCGRADE_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $all = @(Get-Item pom.xml, rubric.yml) + @(Get-ChildItem grader, assignments, reference -Recurse -File); if ($all | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName.Substring($env:SYNCGRADE_HOME.Length) -notmatch '\\(target|test|sample-class|benchmark)\\' }) { exit 1 }"
if not errorlevel 1 goto run

:build
rem Java 17 brought this option. Once there is a jar, that tells an older Java itself.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 9009 goto nojava
if errorlevel 1 (
  echo syncgrade: this Java is too old. Install a JDK, 17 or later, and point JAVA_HOME at it. 1>&2
  exit /b 3
)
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
rem Java reads its command line in the system's code page, which may lack Chinese. So the jar goes
rem by its plainest name, and the arguments also by the environment.
if /i "%JAR%"=="%CD%\syncgrade.jar" (set "JAR=syncgrade.jar") else for %%J in ("%JAR%") do if exist "%%~sJ" set "JAR=%%~sJ"
set SYNCGRADE_ARGUMENTS=%*
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms16m -jar "%JAR%" %*
if errorlevel 9009 goto nojava
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%
rem A Java that could not start exits 1 too, which must not pass for work that falls short.
set SYNCGRADE_ARGUMENTS=
"%JAVA%" -XX:TieredStopAtLevel=1 -jar "%JAR%" --version >nul 2>&1
if not errorlevel 1 exit /b 1
echo syncgrade: Java could not start syncgrade.jar. If its path is shown with question marks, move it to a folder with an English name. 1>&2
exit /b 3

:nojava
echo syncgrade: Java was not found. Install a JDK, 17 or later, or point JAVA_HOME at one. 1>&2
exit /b 3
