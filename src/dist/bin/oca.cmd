@echo off
rem Runs the command line from oca-cli.jar, which is in the folder above this one.
rem JAVA_HOME chooses the Java runtime, and OCA_JAVA_OPTS adds JVM options such as -Xmx32m.
setlocal DisableDelayedExpansion
set "ERRORLEVEL="
set "OCA_JAVA="

rem A bare "java" would be looked for in the current folder first.
for %%J in (java.exe) do set "OCA_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto check
set "OCA_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if not defined OCA_JAVA goto missing
if not exist "%OCA_JAVA%" goto missing

rem The flags are those of the script oca, which gives the reason for them.
"%OCA_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %OCA_JAVA_OPTS% -jar "%~dp0..\oca-cli.jar" %*
exit /b %ERRORLEVEL%

:missing
echo oca: error: java.exe was not found; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 1
