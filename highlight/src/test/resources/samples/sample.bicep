// A comment
param name string = 'jted'
