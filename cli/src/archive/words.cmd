@echo off
rem Starts words.jar from ..\lib. JVM options go in WORDS_JAVA_OPTS.
setlocal
set "WORDS_JAVA=java"
if defined JAVA_HOME set "WORDS_JAVA=%JAVA_HOME%\bin\java"
"%WORDS_JAVA%" -Dwords.terminals= %WORDS_JAVA_OPTS% -jar "%~dp0..\lib\words.jar" %*
exit /b %ERRORLEVEL%
