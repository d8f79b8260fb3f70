-- A comment
main :: IO ()
main = let x' = "hi" in putStrLn x'
