// A comment
val glob = """
src/*.kt
"""
