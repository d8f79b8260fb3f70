-- A comment
module Main where

text = "hi"
