// A comment
class A { String name = "jted"; }
