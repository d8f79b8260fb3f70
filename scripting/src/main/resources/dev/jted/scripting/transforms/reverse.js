// Put the last line first, as tac does
lines.reverse()
