; A comment
(define (greet) (display "hi"))
