// A comment
func greet(name: String) { print("hi \(name)") }
