% A comment
-module(a).
greet() -> io:format("hi").
