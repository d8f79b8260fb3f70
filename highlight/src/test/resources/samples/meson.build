# A comment
project('a', 'c')
