# A comment
let name = "jted"
