# A comment
def greet(name : String)
  puts "hi #{name}"
end
