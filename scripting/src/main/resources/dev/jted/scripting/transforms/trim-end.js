// Remove white space from the end of each line
line.trimEnd()
