# A comment
function greet(name)
    println("hi $name")
end
