// A comment
void main() { writeln("hi"); }
