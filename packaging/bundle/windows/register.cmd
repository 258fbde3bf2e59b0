@echo off
rem Has .zuglauf files open with Zuglauf, for this user. --remove undoes it.
setlocal
set "classes=HKCU\Software\Classes"
if "%~1"=="--remove" (
    reg delete "%classes%\.zuglauf" /f
    reg delete "%classes%\Zuglauf.Project" /f
    exit /b
)
reg add "%classes%\.zuglauf" /ve /d "Zuglauf.Project" /f
reg add "%classes%\Zuglauf.Project" /ve /d "Zuglauf project" /f
reg add "%classes%\Zuglauf.Project\DefaultIcon" /ve /d "%~dp0zuglauf.ico" /f
reg add "%classes%\Zuglauf.Project\shell\open\command" /ve /d "\"%~dp0zuglauf-window.exe\" \"%%1\"" /f
