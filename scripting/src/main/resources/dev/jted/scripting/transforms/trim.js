// Remove white space from both ends of each line
line.trim()
