// A comment
var name:String = "jted";
