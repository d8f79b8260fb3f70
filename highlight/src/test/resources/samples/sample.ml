(* A comment *)
let greet name = print_string ("hi " ^ name)
