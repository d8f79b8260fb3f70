// A comment
val path = """a\"""
