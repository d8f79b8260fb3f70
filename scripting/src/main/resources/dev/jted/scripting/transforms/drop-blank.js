// Drop lines that are empty or only white space
line.trim() !== ''
