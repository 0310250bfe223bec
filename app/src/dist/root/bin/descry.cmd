@echo off
rem Starts Descry on the runtime beside it. DESCRY_JAVA_OPTIONS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "root=%~dp0.."
if not exist "%root%\runtime\bin\java.exe" (
  echo descry: The runtime folder is missing. Unpack the whole archive. 1>&2
  exit /b 3
)
"%root%\runtime\bin\java.exe" "@%root%\runtime\conf\java-options" -cp "%root%\backends\*" %DESCRY_JAVA_OPTIONS% -m org.descry.app/org.descry.app.Main %*
exit /b %ERRORLEVEL%
