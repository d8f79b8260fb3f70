# A comment
def greet(name):
    return "hi"
