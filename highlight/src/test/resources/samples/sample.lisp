; A comment
(defun greet () (print "hi"))
