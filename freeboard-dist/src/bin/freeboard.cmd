@echo off
rem Runs the Freeboard that lies beside this script.
setlocal DisableDelayedExpansion
set "FREEBOARD_JAVA=java.exe"
if not defined JAVA_HOME goto search
set "FREEBOARD_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%FREEBOARD_JAVA%" goto run
goto missing

:search
where /q java.exe
if errorlevel 1 goto missing

:run
"%FREEBOARD_JAVA%" -XX:+UseSerialGC -jar "%~dp0lib\freeboard.jar" %*
exit /b %ERRORLEVEL%

:missing
echo error: Freeboard needs Java 17 or later, and none was found. Install Java, or set JAVA_HOME to its folder. 1>&2
exit /b 2
