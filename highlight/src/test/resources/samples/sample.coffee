# A comment
greet = (name) -> "hi #{name}"
