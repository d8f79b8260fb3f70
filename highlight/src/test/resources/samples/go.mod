// A comment
module example.org/a

go 1.22
