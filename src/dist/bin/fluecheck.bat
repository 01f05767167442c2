@echo off
rem Runs Fluecheck from an unpacked archive. JAVA_HOME picks the Java and JAVA_OPTS adds options.
setlocal
set "FLUECHECK_JAVA=java"
if defined JAVA_HOME set "FLUECHECK_JAVA=%JAVA_HOME%\bin\java"
if not defined FLUECHECK_RULES set "FLUECHECK_RULES=%~dp0..\rules"
set "FLUECHECK_TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms64m"
if "%~1"=="serve" set "FLUECHECK_TUNING="

"%FLUECHECK_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo fluecheck: Java was not found. Install version 17 or newer. 1>&2
  exit /b 70
)

"%FLUECHECK_JAVA%" -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED ^
  --sun-misc-unsafe-memory-access=allow %FLUECHECK_TUNING% %JAVA_OPTS% ^
  "-Dfluecheck.rules=%FLUECHECK_RULES%" -jar "%~dp0..\lib\fluecheck.jar" %*
exit /b %errorlevel%
