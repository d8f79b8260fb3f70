// A comment
def name = "jted"
