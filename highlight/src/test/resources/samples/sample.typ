// A comment
= Title
#let name = "jted"
