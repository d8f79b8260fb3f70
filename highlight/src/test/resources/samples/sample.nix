# A comment
let name = "jted"; in { text = "hi ${name}"; }
