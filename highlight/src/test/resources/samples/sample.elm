-- A comment
module Main exposing (text)

text = "hi"
