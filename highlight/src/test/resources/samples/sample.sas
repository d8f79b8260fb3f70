/* A comment */
data a; name = "jted"; run;
