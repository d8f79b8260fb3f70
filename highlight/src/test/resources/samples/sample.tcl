# A comment
set name "jted"
