// A comment
class A { string Text = """raw "text" here"""; }
