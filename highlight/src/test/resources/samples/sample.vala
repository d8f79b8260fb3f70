// A comment
void main () { print ("hi"); }
