// A comment
pub fn main() { io.println("hi") }
