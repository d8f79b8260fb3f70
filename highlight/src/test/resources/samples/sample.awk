# A comment
BEGIN { print "sum", 1 + $2 }
