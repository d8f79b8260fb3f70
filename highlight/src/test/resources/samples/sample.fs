// A comment
let greet name = printfn "hi %s" name
