// A comment
int main(void) { return puts("hi"); }
