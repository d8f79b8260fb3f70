// A comment
contract A { string name = "jted"; }
