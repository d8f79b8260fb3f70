' A comment
Dim name As String = "jted"
