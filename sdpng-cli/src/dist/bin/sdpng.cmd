@echo off
rem Runs sdpng from the jars in ..\lib.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "compiler=-XX:TieredStopAtLevel=1"
if "%~1"=="migrate" set "compiler=-XX:+TieredCompilation"
"%java%" %compiler% -cp "%~dp0..\lib\*" org.sdpng.cli.Main %*
exit /b %errorlevel%
