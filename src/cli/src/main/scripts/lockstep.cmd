@echo off
rem Runs Lockstep on Windows. JAVA_HOME chooses the JVM, and LOCKSTEP_JAVA_OPTS overrides its options.
rem There are no blocks in brackets here, because a path such as "Program Files (x86)" would close them.
setlocal DisableDelayedExpansion

set "java="
if defined JAVA_HOME goto fromHome
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined java goto found
goto noJava

:fromHome
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto noJava

:found
set "options=-XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
set "options=%options% --enable-native-access=ALL-UNNAMED"

rem Java refuses two collectors, so ours is left out if the user has chosen one.
set chosen=x %LOCKSTEP_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% x
set "chosen=%chosen:"=%"
if not "%chosen:GC =%"=="%chosen%" goto run
set "options=%options% -XX:+UseSerialGC -XX:MinHeapFreeRatio=20 -XX:PretenureSizeThreshold=1m"
if "%chosen:-Xmx=%"=="%chosen%" set "options=%options% -Xmn64m"

:run
"%java%" %options% %LOCKSTEP_JAVA_OPTS% -cp "%~dp0..\lib\lockstep.jar" dev.lockstep.cli.internal.Main %*
exit /b %ERRORLEVEL%

:noJava
echo lockstep: cannot find java; install 17 or later, or set JAVA_HOME>&2
exit /b 4
