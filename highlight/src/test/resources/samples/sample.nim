# A comment
proc greet(name: string) = echo "hi"
