-- A comment
procedure Hello is
begin
   Put_Line ("it's" & Integer'Image (1));
end Hello;
