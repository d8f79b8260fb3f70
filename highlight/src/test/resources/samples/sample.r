# A comment
greet <- function(name) paste("hi", name)
