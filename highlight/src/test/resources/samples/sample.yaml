# A comment
name: "jted"
url: http://a/#b
