// A comment
begin writeln('hi') end.
