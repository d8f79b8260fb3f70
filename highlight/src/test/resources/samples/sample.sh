# A comment
for name in *; do echo "hi $name"; done
