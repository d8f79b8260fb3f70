# A comment
func _ready():
	print("hi")
