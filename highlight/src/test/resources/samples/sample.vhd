-- A comment
entity a is port (b : in bit := '1'); end;
