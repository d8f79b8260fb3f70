# A comment
def check(x) = x.match?(/isn't/) && "hi #{x}"
