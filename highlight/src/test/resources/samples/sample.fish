# A comment
if test -n "$name"
    echo hi
end
