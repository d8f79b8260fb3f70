% A comment
greet(Name) :- write("hi"), write(Name).
