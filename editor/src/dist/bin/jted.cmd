@echo off
rem Starts jted on Windows. "jted --prepare" makes the start-up cache.
setlocal DisableDelayedExpansion
rem The arguments go by a variable, which keeps every character. jted.ps1 has set it already.
if not "%~1"=="--from-powershell" set JTED_ARGUMENTS=%*
if "%~1"=="--from-powershell" shift /1

rem Windows looks for a program in the current folder first, so each is named by its full path.
set "jted_lib=%~dp0..\lib"
set "jted_jdk="

if defined JTED_JAVA_HOME (
  call :try "%JTED_JAVA_HOME%"
) else (
  call :try "%~dp0..\runtime"
  if defined JAVA_HOME call :try "%JAVA_HOME%"
  for %%j in (java.exe) do if not "%%~dp$PATH:j"=="" call :try "%%~dp$PATH:j.."
  for %%v in ("Eclipse Adoptium" Java Microsoft "Amazon Corretto" Zulu) do (
    for /d %%d in ("%ProgramFiles%\%%~v\*") do call :try "%%~d"
  )
)
if not defined jted_jdk (
  echo jted: found no JDK 25 or later. Install one from https://adoptium.net or set JTED_JAVA_HOME to its folder. 1>&2
  exit /b 1
)

rem The JVM would announce these on the console. The editor gives them back to its children.
set "JTED_USER_JAVA_TOOL_OPTIONS=%JAVA_TOOL_OPTIONS%"
set "JTED_USER_JDK_JAVA_OPTIONS=%JDK_JAVA_OPTIONS%"
set "JTED_USER__JAVA_OPTIONS=%_JAVA_OPTIONS%"
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

rem A cache is named by the time and size of the jar and the JDK, so none outlasts an update.
for %%f in ("%jted_lib%\jted.jar") do set "jted_stamp=%%~tf-%%~zf"
for %%f in ("%jted_jdk%\lib\modules") do set "jted_stamp=%jted_stamp%-%%~tf-%%~zf"
set "jted_stamp=%jted_stamp:/=%"
set "jted_stamp=%jted_stamp::=%"
set "jted_caches=%LOCALAPPDATA%\jted\aot"
set "jted_cache=%jted_caches%\%jted_stamp: =%.aot"
if "%~1"=="--prepare" goto prepare
set "jted_aot="
set jted_tuning="@%jted_lib%\editor.options"
for %%f in (-e -f -t --run) do if "%~1"=="%%f" set "jted_tuning="
if not "%JTED_AOT%"=="off" if exist "%jted_cache%" set jted_aot="-XX:AOTCache=%jted_cache%"
"%jted_jdk%\bin\java.exe" "@%jted_lib%\jvm.options" %jted_tuning% %jted_aot% %JTED_JAVA_OPTS% -Djted.arguments=JTED_ARGUMENTS -jar "%jted_lib%\jted.jar"
exit /b %errorlevel%

:prepare
if not exist "%jted_caches%" mkdir "%jted_caches%" || exit /b 1
if exist "%jted_caches%\*.aot" del /f /q "%jted_caches%\*.aot"
"%jted_jdk%\bin\java.exe" "@%jted_lib%\jvm.options" "-XX:AOTCacheOutput=%jted_cache%" -jar "%jted_lib%\jted.jar" --train editor
exit /b %errorlevel%

rem Takes the first folder whose release file names Java 25 or later.
:try
if defined jted_jdk exit /b
if not exist "%~1\release" exit /b
"%SystemRoot%\System32\findstr.exe" /r /c:"^JAVA_VERSION=.2[5-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul && set "jted_jdk=%~1"
exit /b
