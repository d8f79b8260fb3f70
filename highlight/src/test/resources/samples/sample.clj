; A comment
(defn greet [name] (str "hi " name))
