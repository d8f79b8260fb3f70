-- A comment
local text = [==[a]]b]==]
