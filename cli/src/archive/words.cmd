@echo off
rem Starts words.jar from ..\lib. JVM options go in WORDS_JAVA_OPTS.
rem Paths stay in quotes and out of blocks, where a parenthesis or an ampersand would be syntax.
setlocal EnableExtensions DisableDelayedExpansion
set "WORDS_JAR=%~dp0..\lib\words.jar"
if not exist "%WORDS_JAR%" goto no_jar

set "WORDS_JAVA="
set "WORDS_FOLDER="
if defined JAVA_HOME set "WORDS_FOLDER=%JAVA_HOME:"=%"
if not defined WORDS_FOLDER goto search_path
if "%WORDS_FOLDER:~-1%"=="\" set "WORDS_FOLDER=%WORDS_FOLDER:~0,-1%"
set "WORDS_FOLDER=%WORDS_FOLDER%\bin"
call :look_in_folder
if defined WORDS_JAVA goto run
>&2 echo words: there is no java in JAVA_HOME; install Java 17 or later, or set JAVA_HOME to it
exit /b 4

rem Given a bare name, cmd looks in the current folder first, which may hold the very download that
rem is to be verified. Empty and relative entries of PATH lead there too, so they are passed over.
:search_path
if not defined PATH goto no_java
set "WORDS_PATH=%PATH:"=%;"
for %%F in ("%WORDS_PATH:;=" "%") do (
  set "WORDS_FOLDER=%%~F"
  if not defined WORDS_JAVA if defined WORDS_FOLDER call :look_if_absolute
)
if not defined WORDS_JAVA goto no_java

:run
"%WORDS_JAVA%" -Dwords.terminals= %WORDS_JAVA_OPTS% -jar "%WORDS_JAR%" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo words: there is no java; install Java 17 or later, or set JAVA_HOME to it
exit /b 4

:no_jar
>&2 echo words: there is no words.jar in ..\lib; unzip the whole archive
exit /b 4

:look_if_absolute
set "WORDS_FOLDER=%WORDS_FOLDER:/=\%"
if "%WORDS_FOLDER:~1,2%"==":\" goto look_in_folder
if "%WORDS_FOLDER:~0,2%"=="\\" goto look_in_folder
exit /b

rem Version managers install a script in place of java.exe.
:look_in_folder
if "%WORDS_FOLDER:~-1%"=="\" set "WORDS_FOLDER=%WORDS_FOLDER:~0,-1%"
if exist "%WORDS_FOLDER%\java.cmd" set "WORDS_JAVA=%WORDS_FOLDER%\java.cmd"
if exist "%WORDS_FOLDER%\java.bat" set "WORDS_JAVA=%WORDS_FOLDER%\java.bat"
if exist "%WORDS_FOLDER%\java.exe" set "WORDS_JAVA=%WORDS_FOLDER%\java.exe"
exit /b
