! A comment
program a
  print *, "hi"
end program
