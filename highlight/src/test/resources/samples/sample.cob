       *> A comment
       PROCEDURE DIVISION.
           DISPLAY "hi".
