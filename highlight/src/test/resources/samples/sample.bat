rem A comment
if exist "a.txt" echo %PATH%
