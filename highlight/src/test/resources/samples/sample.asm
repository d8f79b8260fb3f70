; A comment
start: mov eax, 1
